import type { Axis } from '../values/index.js';
import type { Layer } from './layer.js';

/** News for React, such as a preference that changed. */
export interface Notice {
  readonly layer: Layer;
  /** What changed, for the error about a layout that never settles. */
  readonly subject: string;
  deliver(): void;
}

/** The part of a layer that looks at the finished layout. */
export interface Observer {
  /** Updates what the layer knows of its surroundings. Returns whether that changed the layout.
   * Inner layers go first. */
  adjust?(): boolean;
  /** Whether the layer's size rests on this, so that it must go on in a choice that is not shown. */
  readonly decidesSize?: boolean;
  /** Whether the layer takes its length on an axis from the scroll view or the Host around it. */
  followsContainer?(axis: Axis): boolean;
  /** Called after each layout, once nothing is left to adjust. */
  observe?(): Notice | undefined;
  /** Called when the layer is no longer shown. */
  retire?(): Notice | undefined;
  /** Called when a frame is complete. */
  settle?(): void;
}

/** The layers with observers that are shown under a layer, in tree order. */
export function findObservers(layer: Layer, found = new Set<Layer>()): Set<Layer> {
  if (!layer.reports) return found;
  if (layer.observer) found.add(layer);
  for (const child of layer.activeChildren) findObservers(child, found);
  for (const choice of layer.unseenChoices?.() ?? []) findUnseen(choice, found);
  return found;
}

function findUnseen(layer: Layer, found: Set<Layer>): void {
  if (!layer.reports) return;
  if (layer.observer?.decidesSize) found.add(layer);
  for (const child of layer.children) findUnseen(child, found);
}
