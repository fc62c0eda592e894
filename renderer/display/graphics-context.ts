import {
  checkStyle,
  clamp,
  compose,
  resolveForeground,
  resolveStyle,
  rotation,
  scaling,
  show,
  strokeBounds,
  toStroke,
  translation,
  type Path,
  type Point,
  type ShapeStyle,
  type StrokeStyle,
  type Transform,
} from '../values/index.js';
import { BLEND_MODES } from './blending.js';
import { checkPath } from './check-path.js';
import { scaleFilter } from './filters.js';
import { toFilter, type GraphicsFilter } from './graphics-filter.js';
import { COMPOSITE_MODES, PLAIN_STATE, type GraphicsBlendMode, type MarkState } from './marks.js';
import { drawables, Recording } from './recording.js';
import type { TextGlyph, TextLayout, TextLine, TextRun } from './text-layout.js';

export interface DrawOptions {
  /**
   * Lets text lie between pixels. It is a little softer, but moves without jitter.
   * @default false
   */
  disablesSubpixelQuantization?: boolean;
}

/**
 * Draws for a text renderer or a Canvas. There is no save and restore: change a `copy()`, which
 * draws to the same place and leaves the original as it was.
 */
export class GraphicsContext {
  /** @internal */
  protected readonly recording: Recording;
  /** @internal */
  protected state: MarkState;

  /** @internal */
  constructor(recording: Recording, state = PLAIN_STATE) {
    this.recording = recording;
    this.state = state;
  }

  /** From 0 to 1, for each thing that is drawn from now on. */
  get opacity(): number {
    return this.state.opacity;
  }

  set opacity(value: number) {
    const opacity = this.recording.check.number('context.opacity', value) ?? this.opacity;
    this.state = { ...this.state, opacity: clamp(opacity, 0, 1) };
  }

  /** How each thing that is drawn from now on mixes with what this view drew before it. */
  get blendMode(): GraphicsBlendMode {
    return this.state.blendMode;
  }

  set blendMode(blendMode: GraphicsBlendMode) {
    this.recording.check.lookUp('context.blendMode', blendMode, {
      ...BLEND_MODES,
      ...COMPOSITE_MODES,
    });
    this.state = { ...this.state, blendMode };
  }

  /** From this context's coordinates to the view's, or within `drawLayer` to the layer's. */
  get transform(): Transform {
    return this.state.transform;
  }

  copy(): this {
    return this.#another(this.recording, this.state);
  }

  /**
   * Puts together what a function draws, and then draws it as one thing, with this context's
   * opacity, blend mode, clip and filters. The function's context starts with none of those.
   */
  drawLayer(draw: (context: this) => void): void {
    const { size, check } = this.recording;
    const inner = new Recording(this.recording, size);
    check.callback('the argument of context.drawLayer()', draw)(this.#another(inner, PLAIN_STATE));
    const { marks, bounds } = inner;
    if (bounds) this.recording.add(this.state, { kind: 'layer', marks, bounds }, bounds);
  }

  translate(amount: Partial<Point>): void {
    const { x = 0, y = 0 } = this.recording.check.options(amount, ['x', 'y']);
    this.concatenate(translation(x, y));
  }

  /** Turns clockwise about the origin. */
  rotate(degrees: number): void {
    this.concatenate(rotation(degrees));
  }

  scale(factor: number | Partial<Point>): void {
    const both = typeof factor === 'number' ? { x: factor, y: factor } : factor;
    const { x = 1, y = 1 } = this.recording.check.options(both, ['x', 'y']);
    this.concatenate(scaling(x, y));
  }

  concatenate(next: Transform): void {
    const transform = compose(next, this.state.transform);
    const { a, b, c, d, tx, ty } = transform;
    if (Number.isFinite(a + b + c + d + tx + ty)) {
      this.state = { ...this.state, transform };
      return;
    }
    const problem = 'the context was moved, turned or scaled by NaN or Infinity, which is ignored';
    this.recording.check.warn('transform', problem, 'Pass finite numbers.');
  }

  /** Keeps what is drawn from now on inside a path. `eoFill` picks the even-odd rule. */
  clip(path: Path, { eoFill = false }: { eoFill?: boolean } = {}): void {
    const { transform, clips } = this.state;
    const clip = checkPath(path, this.recording.check).applying(transform);
    this.state = { ...this.state, clips: [...clips, { path: clip, eoFill }] };
  }

  /**
   * As in SwiftUI, the filter that was added last applies first.
   * @example context.addFilter({ type: 'shadow', color: 'blue', radius: 4, y: 2 })
   */
  addFilter(filter: GraphicsFilter): void {
    const { environment, check } = this.recording;
    const { transform: t, filters } = this.state;
    const factor = Math.sqrt(Math.abs(t.a * t.d - t.b * t.c));
    const added = scaleFilter(toFilter(filter, environment, check), factor);
    this.state = { ...this.state, filters: [added, ...filters] };
  }

  /** Fills a path, with the foreground style by default. `eoFill` picks the even-odd rule. */
  fill(path: Path, style?: ShapeStyle, { eoFill = false } = {}): void {
    const own = checkPath(path, this.recording.check);
    const figure = { kind: 'fill', path: own, paint: this.#paint(style), eoFill } as const;
    const frame = own.boundingRect;
    if (!own.isEmpty) this.recording.add(this.state, figure, frame, { frame });
  }

  /** Draws a line along a path, with the foreground style by default. */
  stroke(path: Path, style?: ShapeStyle, options: StrokeStyle = {}): void {
    const { check } = this.recording;
    const [own, stroke] = [checkPath(path, check), toStroke(options, check)];
    const figure = { kind: 'stroke', path: own, paint: this.#paint(style), stroke } as const;
    if (own.isEmpty || stroke.lineWidth === 0) return;
    this.recording.add(this.state, figure, strokeBounds(own, stroke), { frame: own.boundingRect });
  }

  /** Draws text where its layout has it, with its own font, colour and underline. */
  draw(text: TextLayout | TextLine | TextRun | TextGlyph, options: DrawOptions = {}): void {
    const { check } = this.recording;
    const drawable = drawables.get(text);
    if (!drawable) {
      const remedy = 'Pass a line, a run or a glyph of the layout.';
      throw check.error(`context.draw() was given ${show(text)}`, remedy);
    }
    const isQuantized = !check.options(options, ['disablesSubpixelQuantization'])
      .disablesSubpixelQuantization;
    for (const figure of drawable.figures(isQuantized)) {
      this.recording.add(this.state, figure, drawable.bounds, { isQuantized });
    }
  }

  #another(recording: Recording, state: MarkState): this {
    const Context = this.constructor as new (recording: Recording, state: MarkState) => this;
    return new Context(recording, state);
  }

  #paint(style: ShapeStyle | undefined) {
    const { environment, check } = this.recording;
    if (style === undefined) return resolveForeground(environment);
    return resolveStyle(checkStyle(style, check), environment);
  }
}
