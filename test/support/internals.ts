// The parts of the engine that browser tests reach into. They must come from the same bundle as `quoin`.
export { scrollbarsTakeRoom } from '../../renderer/paint/dom/scroll-thumb.ts';
export { announceFontChange } from '../../renderer/text/fonts/font-changes.ts';
