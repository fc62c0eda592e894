import type { Layer } from './layer.js';

/** Has each scroll view around a layer scroll as little as it takes to show it. Returns if any will. */
export function reveal(layer: Layer): boolean {
  let isAsked = false;
  for (let outer = layer.parent; outer; outer = outer.parent) {
    outer.reveal?.(layer);
    isAsked ||= outer.reveal !== undefined;
  }
  return isAsked;
}
