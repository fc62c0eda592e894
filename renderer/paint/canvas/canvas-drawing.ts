// What the DOM painter needs of the canvas painter, to show drawings and masks.
export { drawMarks } from './draw-marks.js';
export { CanvasDrawer } from './draw.js';
