import type { Rect } from '../values/index.js';
import { ContainerLayer } from './container-layer.js';
import type { Layer } from './layer.js';

/** A container whose children appear and disappear as they scroll, whether or not they stay built. */
export abstract class WindowedLayer<Props> extends ContainerLayer<Props> {
  abstract shows(child: Layer): boolean;
  /** Grows a rectangle by what is pinned over it at either end. `child` is the one that holds it. */
  abstract withCover(rect: Rect, child: Layer | undefined): Rect;
}

/** Whether a layer is in sight in every lazy container around it. */
export function isInSight(layer: Layer): boolean {
  const { parent } = layer;
  if (!parent) return true;
  return (!(parent instanceof WindowedLayer) || parent.shows(layer)) && isInSight(parent);
}
