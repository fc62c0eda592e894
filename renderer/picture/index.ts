// Turns a frame into a file: PNG, SVG or PDF, in a page or in Node.

export { toBlob } from './blob.js';
export { itemsIn, mapItems, runsIn } from './items.js';
export { withOutlines } from './outlines.js';
export { damagedFilesIn } from './pixels.js';
export { toPng } from './png.js';
export { atRest } from './still.js';
export { toSvg } from './svg.js';

/** The PDF writer and its library are loaded only for a PDF. */
export const loadPdfWriter = () => import('./pdf/pdf-writer.js');
export type { PdfDetails } from './pdf/document.js';
