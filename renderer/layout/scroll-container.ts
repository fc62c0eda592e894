import type { Axis, Rect, Size } from '../values/index.js';
import type { Layer } from './layer.js';

/** The layer of a view that scrolls what is inside it. */
export interface ScrollContainer {
  /** What its content is cut to, unless that shows outside it too. */
  readonly clipRect: Rect | undefined;
  /** The size is its frame less its content insets. */
  viewport(): { axes: Axis | 'both'; size: Size };
  /** Scrolls a layer inside into view. */
  reveal(inner: Layer): void;
}

export const isScrollContainer = (layer: Layer): layer is Layer & ScrollContainer =>
  'viewport' in layer;

/** Has each scroll view around a layer scroll as little as it takes to show it. */
export function reveal(layer: Layer): void {
  for (let outer = layer.parent; outer; outer = outer.parent) {
    if (isScrollContainer(outer)) outer.reveal(layer);
  }
}
