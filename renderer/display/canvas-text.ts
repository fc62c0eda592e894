import type { PaintFont } from './text-item.js';

/** Measuring and painting both set a font through here, so they cannot disagree. */
export function applyFont(context: CanvasRenderingContext2D, font: PaintFont): void {
  context.font = font.css;
  context.letterSpacing = `${font.letterSpacing}px`;
  // Hinting would round each advance to a pixel, and differently at each pixel ratio.
  context.textRendering = 'geometricPrecision';
  context.textAlign = 'left';
}
