import type { Rect } from '../../values/index.js';
import { snapOutwards } from '../snap.js';
import { densityFor } from './bitmap.js';
import { canvasKit } from './canvas-kit.js';
import { forgetFont } from './current-font.js';

/** A clear bitmap off the screen, in the coordinates of the context that it is made for. */
export interface Sheet {
  readonly context: CanvasRenderingContext2D;
  readonly area: Rect;
  /** Pixels in a point. */
  readonly density: number;
}

/** Canvases are slow to make. Those not in use are kept here, with no pixels. */
const spare: HTMLCanvasElement[] = [];

/** The pixels in a point of a context, along the axis that has more. */
export function densityOf(context: CanvasRenderingContext2D): number {
  const { a, b, c, d } = context.getTransform();
  return Math.round(Math.max(Math.hypot(a, b), Math.hypot(c, d)) * 1e4) / 1e4;
}

/** Lends a sheet that covers an area, unless that is empty. */
export function withSheet(covered: Rect, wanted: number, work: (sheet: Sheet) => void): void {
  if (!(covered.width > 0 && covered.height > 0 && wanted > 0)) return;
  const density = densityFor(snapOutwards(covered, wanted), wanted);
  const area = snapOutwards(covered, density);
  const canvas = spare.pop() ?? canvasKit().canvas();
  canvas.width = Math.max(1, Math.round(area.width * density));
  canvas.height = Math.max(1, Math.round(area.height * density));
  const context = canvas.getContext('2d');
  if (!context) return;
  forgetFont(context);
  context.setTransform(density, 0, 0, density, -area.x * density, -area.y * density);
  work({ context, area, density });
  canvas.width = 0;
  if (!tainted.has(canvas)) spare.push(canvas);
}

export function drawSheet(target: CanvasRenderingContext2D, { context, area }: Sheet): void {
  if (tainted.has(context.canvas)) tainted.add(target.canvas);
  target.drawImage(context.canvas, area.x, area.y, area.width, area.height);
}

/** A canvas that has held another site's picture could never be read again, so it is not reused. */
const tainted = new WeakSet<HTMLCanvasElement>();

export function notePicture(context: CanvasRenderingContext2D): void {
  tainted.add(context.canvas);
}
