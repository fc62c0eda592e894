import {
  ORIGIN,
  rectAt,
  transformRect,
  unionRect,
  type Check,
  type Environment,
  type Rect,
  type Size,
} from '../values/index.js';
import { drawings } from './drawings.js';
import { filteredBounds } from './filters.js';
import type { DrawingItem, Figure, Mark, MarkState } from './marks.js';
import { shadowedParts, shadowLayer } from './shadows.js';

/** The view that something is drawn for. */
export interface DrawnView {
  readonly environment: Environment;
  readonly check: Check;
}

/** What a graphics context and all its copies have drawn for a view of some size. */
export class Recording {
  readonly marks: Mark[] = [];
  /** All that the marks may cover. */
  bounds: Rect | undefined = undefined;
  readonly environment: Environment;
  readonly check: Check;
  private readonly frame: Rect;

  constructor(
    view: DrawnView,
    readonly size: Size,
  ) {
    this.environment = view.environment;
    this.check = view.check;
    this.frame = rectAt(ORIGIN, size);
  }

  /** `frame` is what a gradient spans, which is the view's own by default. */
  add(
    state: MarkState,
    figure: Figure,
    ownBounds: Rect,
    { isQuantized = false, frame = this.frame } = {},
  ): void {
    if (state.opacity === 0) return;
    const { transform, opacity, blendMode, clips, filters } = state;
    const mark = { transform, opacity, blendMode, clips, filters, figure, isQuantized, frame };
    const parts = shadowedParts(figure);
    for (const [part, paint] of parts ?? []) {
      const layer = shadowLayer({ ...mark, figure: part }, paint, ownBounds);
      this.add(state, layer, layer.bounds);
    }
    if (parts) return;
    this.marks.push(mark);
    const bounds = filters.reduce(filteredBounds, transformRect(ownBounds, transform));
    this.bounds = this.bounds ? unionRect(this.bounds, bounds) : bounds;
  }

  /** The item that shows all of the marks, and covers at least `least`. */
  toItem(key: object, least = this.frame): DrawingItem {
    const { size, marks, bounds = least } = this;
    drawings.areUsed = true;
    return { kind: 'drawing', key, size, bounds: unionRect(least, bounds), marks };
  }
}

/** How something that `context.draw` takes is drawn. */
export interface Drawable {
  readonly bounds: Rect;
  figures(isQuantized: boolean): readonly Figure[];
}

/** Kept apart from the objects that users hold, so that those show only what is public. */
export const drawables = new WeakMap<object, Drawable>();
