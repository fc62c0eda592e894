import { compose, toCss, type Path, type Rgba, type Transform } from '../../values/index.js';
import { setTransform, toNative, transformOf } from './native.js';

/** Draws glyphs one after another. To save and restore for each would take longer than to draw them. */
export class Letters {
  private run: { base: Transform; alpha: number; color?: Rgba; opacity: number } | undefined;

  constructor(private readonly context: CanvasRenderingContext2D) {}

  draw(outline: Path, color: Rgba, placement: Transform, opacity: number): void {
    const { context } = this;
    const run = (this.run ??= {
      base: transformOf(context),
      alpha: context.globalAlpha,
      opacity: 1,
    });
    if (color !== run.color) context.fillStyle = toCss((run.color = color));
    if (opacity !== run.opacity) context.globalAlpha = run.alpha * (run.opacity = opacity);
    setTransform(context, compose(placement, run.base));
    context.fill(toNative(outline));
  }

  /** Leaves the context as it was found, so that other things can be drawn. */
  finish(): void {
    const { context, run } = this;
    if (!run) return;
    setTransform(context, run.base);
    context.globalAlpha = run.alpha;
    this.run = undefined;
  }
}
