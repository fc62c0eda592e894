// The DOM painter and the canvas painter, which know only the display list, and the elements they make.

export { wakeBitmapsIn } from './canvas/bitmap.js';
export { CanvasPainter } from './canvas/canvas-painter.js';
export { encodeFrame } from './canvas/encode.js';
export { Box, px } from './dom/box.js';
export { DomPainter } from './dom/dom-painter.js';
export { LONGEST_ELEMENT } from './dom/scroll-track.js';
export { Scroller } from './dom/scroller.js';
export { keepingSelection, selectionEndsIn } from './dom/selection.js';
export { adoptStyleSheet, allowFixedContent } from './dom/style-sheet.js';
export { insert } from './dom/sync-children.js';
export { fontStyles } from './dom/text-look.js';
export {
  focusAfterFrame,
  focusWhenShown,
  grantFocus,
  hasFocus,
  isReachable,
  requestFocus,
  takeFocus,
} from './focus.js';
export { keyOfElement, type Painter } from './painter.js';
export { rememberFrame, shownAt } from './shown.js';
export {
  ancestorsOf,
  fromWindow,
  hasPageLayout,
  toWindow,
  viewportIn,
  watchScrolling,
  watchViewport,
  zoomOf,
} from './viewport.js';
