import { filteredBounds } from '../display/filters.js';
import type { Figure, Mark, MarkState } from '../display/marks.js';
import type { Environment } from '../environment/environment.js';
import type { Check } from '../values/check.js';
import { unionRect, type Rect } from '../values/geometry.js';
import { transformRect } from '../values/transform.js';

/** What a graphics context and all its copies have drawn. */
export class Recording {
  readonly marks: Mark[] = [];
  /** All that the marks may cover. */
  bounds: Rect | undefined = undefined;

  constructor(
    readonly environment: Environment,
    readonly check: Check,
  ) {}

  add(state: MarkState, figure: Figure, ownBounds: Rect, isQuantized = false): void {
    if (state.opacity === 0) return;
    this.marks.push({ ...state, figure, isQuantized });
    const bounds = state.filters.reduce(filteredBounds, transformRect(ownBounds, state.transform));
    this.bounds = this.bounds ? unionRect(this.bounds, bounds) : bounds;
  }
}

/** How something that `context.draw` takes is drawn. */
export interface Drawable {
  readonly bounds: Rect;
  figures(isQuantized: boolean): readonly Figure[];
}

/** Kept apart from the objects that users hold, so that those show only what is public. */
export const drawables = new WeakMap<object, Drawable>();
