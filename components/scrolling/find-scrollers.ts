import type { Layer } from '../../renderer/layout/index.js';
import { ScrollLayer } from './scroll-layer.js';

/** The scroll views around a layer, the nearest first, no further out than `limit`. */
export function scrollersAround(layer: Layer, limit?: Layer): ScrollLayer[] {
  const found = [];
  for (let each = layer.parent; each && each !== limit; each = each.parent) {
    if (each instanceof ScrollLayer) found.push(each);
  }
  return found;
}

/** The first scroll view in a layer. */
export function findScroller(layer: Layer): ScrollLayer | undefined {
  if (layer instanceof ScrollLayer) return layer;
  for (const inner of layer.reports ? layer.activeChildren : []) {
    const found = findScroller(inner);
    if (found) return found;
  }
  return undefined;
}
