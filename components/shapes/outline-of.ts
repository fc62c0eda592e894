import { ModifierLayer, SlotLayer, type Layer } from '../../renderer/layout/index.js';
import type { Path, Proposal, Size } from '../../renderer/values/index.js';
import { evenOddKey, isShaped } from './shape-layer.js';

/**
 * What the one shape in a layer covers at this moment, in a box of this size: for a stroked shape,
 * the outline of its line. Gives `undefined` if the layer holds anything but one shape.
 */
export function outlineOf(layer: Layer | undefined, size: Size): Path | undefined {
  const view = layer instanceof SlotLayer ? layer.node.soleSubview : layer;
  if (!view) return undefined;
  if (isShaped(view)) return view.region(size);
  const { width, height } = view.size(size);
  const centring = { x: (size.width - width) / 2, y: (size.height - height) / 2 };
  return outlineAsPlaced(view, size)?.offsetBy(centring);
}

/** Whether that shape is filled by the even-odd rule. */
export const isEvenOdd = (layer: Layer | undefined): boolean =>
  (layer instanceof SlotLayer ? layer.node.soleSubview : layer)?.value(evenOddKey) ?? false;

function outlineAsPlaced(layer: Layer, proposal: Proposal): Path | undefined {
  if (isShaped(layer)) return layer.region(layer.size(proposal));
  const [only, second] = layer
    .placements(proposal)
    .filter((each) => !(layer instanceof ModifierLayer) || each.layer === layer.inner);
  if (!only || second) return undefined;
  const outline = outlineAsPlaced(only.layer, only.proposal)?.offsetBy(only);
  const transform = layer.transformOf?.(only.layer);
  return transform ? outline?.applying(transform) : outline;
}
