import type { Layer } from './layer.js';

/** Has each scroll view around a layer scroll as little as it takes to show it. */
export function reveal(layer: Layer): void {
  for (let outer = layer.parent; outer; outer = outer.parent) outer.reveal?.(layer);
}
