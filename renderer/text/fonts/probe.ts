import type { FaceMetrics } from './describe-font.js';

// What a browser tells of a font. `style` is the slant and the weight, as in CSS's `font`.

/** Browsers round metrics to whole pixels, so they are read at a large size. */
export const PROBE_SIZE = 1000;

let context: CanvasRenderingContext2D | null | undefined;

export function probe(
  style: string,
  family: string,
  text: string,
  size = PROBE_SIZE,
): TextMetrics | undefined {
  context ??= document.createElement('canvas').getContext('2d');
  if (!context) return undefined;
  context.textRendering = 'geometricPrecision';
  context.font = `${style} ${size}px ${family}`;
  return context.measureText(text);
}

export function probeMetrics(style: string, family: string): FaceMetrics | undefined {
  const capital = probe(style, family, 'H');
  return (
    capital && {
      ascent: capital.fontBoundingBoxAscent / PROBE_SIZE,
      descent: capital.fontBoundingBoxDescent / PROBE_SIZE,
      capHeight: capital.actualBoundingBoxAscent / PROBE_SIZE,
      xHeight: (probe(style, family, 'x')?.actualBoundingBoxAscent ?? 0) / PROBE_SIZE,
      underlineOffset: 0.1,
      underlineThickness: 0.06,
    }
  );
}
