// Turns a frame into a file: PNG, SVG or PDF, in a page or in Node.

export { toBlob } from './blob.js';
export { itemsIn, runsIn } from './items.js';
export { withOutlines } from './outlines.js';
export { toPdf } from './pdf.js';
export { damagedFilesIn } from './pixels.js';
export { toPng } from './png.js';
export { atRest } from './still.js';
export { toSvg } from './svg.js';
