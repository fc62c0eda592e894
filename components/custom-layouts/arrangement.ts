import type { Layer, LayerClass } from '../../renderer/layout/index.js';

/** A kind of container with its options: what a view and its layout value have in common. */
export interface Arrangement {
  readonly Layer: LayerClass<unknown>;
  readonly props: unknown;
}

export const arrangement = <Props>(Layer: LayerClass<Props>, props: Props): Arrangement => ({
  Layer: Layer as LayerClass<unknown>,
  props,
});

/**
 * A container that is no part of the tree, and lays out some of a host's children on its behalf.
 * Nothing tells it of changes, so the host must drop it when it forgets its own answers.
 */
export function borrow(
  { Layer, props }: Arrangement,
  host: Layer,
  children: readonly Layer[],
  environment = host.environment,
): Layer {
  const layer = new Layer(host.node, { ...host.link, Layer, props, environment });
  return Object.defineProperty(layer, 'children', { value: children });
}
