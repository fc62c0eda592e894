import type { PaintFont } from '../../display/index.js';

/** Setting a font is slow, so each context remembers its last. `restore` must make it forget. */
export const currentFonts = new WeakMap<CanvasRenderingContext2D, PaintFont>();

export function restore(context: CanvasRenderingContext2D): void {
  context.restore();
  forgetFont(context);
}

export function forgetFont(context: CanvasRenderingContext2D): void {
  currentFonts.delete(context);
}
