import { Animation } from '../../renderer/animation/index.js';
import { type Layer } from '../../renderer/layout/index.js';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { type Chain } from '../core/chain.js';
import { isInListKey } from '../core/row-keys.js';
import { RowLayer, SectionLayer } from '../groups/group-layers.js';
import { ListLayer } from '../lists/list-layer.js';

export const ROW_MOTION = Animation.smooth({ duration: 0.3 });

/** How many modifiers that edit items a view is inside. It tells their own ForEach from one nested in that. */
const editDepthKey = new EnvironmentKey(0, { affects: 'nothing' });

/** What a modifier that edits items starts with. It gives the depth by which to find them. */
export function editItems(chain: Chain): number {
  const { environment, check } = chain;
  if (!environment.get(isInListKey))
    throw check.error(
      'there is no list around it',
      'Put it on a <ForEach> in a <List> or a <Form>.',
    );
  return indexItems(chain, 'Give each row swipeActions() or a contextMenu().');
}

/** The same outside a list. `remedy` says what to do in a tree. */
export function indexItems(chain: Chain, remedy: string): number {
  const { environment, check } = chain;
  if (chain.isOn('OutlineGroup'))
    throw check.error('an index does not tell which item of a tree is meant', remedy);
  const depth = environment.get(editDepthKey) + 1;
  chain.inherit(editDepthKey, depth);
  return depth;
}

/** The item that a layer is shown for, of the ForEach with the modifier of this depth. A Section is none. */
export function editedItem(layer: Layer, depth: number): RowLayer | undefined {
  let item: RowLayer | undefined;
  let isInSection = false;
  for (let node = layer.node.parent; node; node = node.parent) {
    const { base } = node;
    if (base instanceof ListLayer) break;
    isInSection ||= base instanceof SectionLayer;
    if (!(base instanceof RowLayer)) continue;
    if (isInSection) return undefined;
    item = base;
    if (base.environment.get(editDepthKey) < depth) break;
  }
  return item;
}

/** Only its first row stands for an item, and not the children of a DisclosureGroup. */
export const leadsItem = (layer: Layer, depth: number): boolean =>
  editedItem(layer, depth)?.node.subviews[0]?.node === layer.node;
