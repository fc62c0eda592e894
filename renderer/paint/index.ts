// The DOM, canvas and SVG painters, which know only the display list, and the elements they make.

export { LONGEST_SIDE, densityFor, wakeBitmapsIn } from './canvas/bitmap.js';
export { canvasKit, setCanvasKit } from './canvas/canvas-kit.js';
export { OVERHANG } from './canvas/overhang.js';
export { drawRuns } from './canvas/draw-text.js';
export { CanvasDrawer } from './canvas/draw.js';
export { shrunkFor } from './canvas/mipmaps.js';
export { applyTransform } from './canvas/native.js';
export { Box } from './dom/box.js';
export { px } from './dom/px.js';
export { DomPainter } from './dom/dom-painter.js';
export { LONGEST_ELEMENT } from './dom/scroll-track.js';
export { Scroller } from './dom/scroller.js';
export { keepingSelection, selectionEndsIn } from './dom/selection.js';
export { writeSharedStyles, type Styles } from './dom/shared-class.js';
export { adoptStyleSheet, allowFixedContent, RULES, USUAL_RING } from './dom/style-sheet.js';
export { insert } from './dom/sync-children.js';
export { fontStyles } from './dom/text-look.js';
export { writeSelectionTint } from './dom/tint.js';
export { painterClass } from './painter-class.js';
export { keyOfElement, type Painter } from './painter.js';

export { rememberFrame, shownAt } from './shown.js';
export { placeGlyph, snapsToGrid, UNSNAPPED, type Grid } from './canvas/draw-marks.js';
export { aroundTurn, colorAt, plainStops } from './gradient-stops.js';
export { residualOf, snapFrame, snapOutwards, snapPath, snapRule, stretching } from './snap.js';
export { fadingOut, inkIn, pointIn } from './gradient-frame.js';
export { wedgesOf } from './wedges.js';
export { writeSvg } from './svg/svg-painter.js';
export {
  fromWindow,
  toWindow,
  viewportIn,
  watchScrolling,
  watchViewport,
  zoomOf,
} from './viewport.js';
export { storedPixelsOf } from './orientation.js';
export { topLayerSlot } from './top-layer/slot.js';
export { TopLayer } from './top-layer/top-layer.js';
