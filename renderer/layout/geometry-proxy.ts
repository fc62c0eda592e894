import { equal } from '../values/equal.js';
import { NO_INSETS, ORIGIN, rectAt } from '../values/geometry.js';
import type { EdgeInsets, Rect, Size } from '../values/geometry.js';
import type { Layer } from './layer.js';
import { frameIn, locate } from './locate.js';

/** `'local'` has its origin at the view's top left corner, and `'global'` at the Host's. */
export type CoordinateSpace = 'local' | 'global';

/** A view's size and place. */
export interface GeometryProxy {
  readonly size: Size;
  readonly safeAreaInsets: EdgeInsets;
  frame(space: CoordinateSpace): Rect;
}

/** Hands out a proxy, and a new one only when something that was read from the last has changed. */
export class GeometryWatch {
  private size: Size | undefined;
  private readings = new Map<unknown, { read: () => unknown; value: unknown }>();

  constructor(private readonly layer: Layer) {}

  next(): GeometryProxy | undefined {
    const size = locate(this.layer)?.size;
    if (!size) return undefined;
    const isCurrent = [...this.readings.values()].every(({ read, value }) => equal(read(), value));
    if (isCurrent && equal(size, this.size)) return undefined;
    this.size = size;
    this.readings = new Map();
    return {
      size: { width: size.width, height: size.height },
      safeAreaInsets: NO_INSETS,
      frame: (space) => this.track(space, () => this.frameIn(space, size)),
    };
  }

  private track<T>(question: unknown, read: () => T): T {
    const value = read();
    if (!this.readings.has(question)) this.readings.set(question, { read, value });
    return value;
  }

  private frameIn(space: CoordinateSpace, size: Size): Rect {
    this.layer.link.check.oneOf('the coordinate space', space, ['local', 'global']);
    return (space === 'global' ? frameIn(this.layer) : undefined) ?? rectAt(ORIGIN, size);
  }
}
