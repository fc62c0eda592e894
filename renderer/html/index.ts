// From frames to the HTML and CSS that a server sends. It has the DOM painter paint into a document of its own.

export { HtmlPainter, STATIC_RULES } from './html-painter.js';
export { slotsIn, type Slot } from './slots.js';
