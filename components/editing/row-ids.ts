import { type Layer, type LayerOwner } from '../../renderer/layout/index.js';
import { flushUpdates } from '../../renderer/reconciler/index.js';
import { type Identity } from '../core/identity.js';
import { RangeLayer, RowLayer, SectionLayer } from '../groups/group-layers.js';
import { disclosureDepthKey } from '../lists/keys.js';
import { ListLayer } from '../lists/list-layer.js';
import { rowIn } from '../lists/row-layer.js';
import { IdLayer } from '../scrolling/scroll-to.js';

function ownId(layer: Layer | undefined): Identity | undefined {
  return layer instanceof IdLayer ? layer.props : layer && ownId(layer.wrapped);
}

const depthOf = ({ environment }: Layer) => environment.get(disclosureDepthKey);

/** An item that is a DisclosureGroup is the group's first row, and none of its children. */
function itemId(layer: Layer): Identity | undefined {
  for (let node = layer.node.parent; node; node = node.parent) {
    const { base } = node;
    if (base instanceof RowLayer) return depthOf(base) < depthOf(layer) ? undefined : base.props.id;
    if (base instanceof SectionLayer || base instanceof ListLayer) break;
  }
  return undefined;
}

/** A row goes by its modifier `id`, or else by its item. A header or a footer has none. */
export function idOfRow({ node }: Layer): Identity | undefined {
  if (rowIn(node.outermost)?.role !== 'row') return undefined;
  return ownId(node.outermost) ?? itemId(node.base);
}

/** Whether each row goes by its item, so that the data alone says which there are. */
const isFlat = (range: RangeLayer): boolean =>
  !range.holdsSections &&
  range.node
    .members()
    .every(({ base, subviews }) =>
      subviews.every((row) => base instanceof RowLayer && idOfRow(row) === base.props.id),
    );

function idsIn(node: LayerOwner): Identity[] {
  const { base } = node;
  if (base instanceof RangeLayer && isFlat(base))
    return Array.from({ length: base.props.count }, (_, index) => base.props.idAt(index));
  return node
    .members()
    .flatMap((member) => (member.base.isStructure ? idsIn(member) : (idOfRow(member.base) ?? [])));
}

/** In order, the ids of a list's rows that are built, and of those that its data tells of. */
export const knownIdsIn = (list: LayerOwner): Identity[] => [...new Set(idsIn(list))];

function untoldRangesIn(node: LayerOwner): RangeLayer[] {
  const { base } = node;
  const inner = node
    .members()
    .flatMap((each) => (each.base.isStructure ? untoldRangesIn(each) : []));
  if (!(base instanceof RangeLayer)) return inner;
  const { start, end, count } = base.props;
  return end - start < count && !isFlat(base) ? [base, ...inner] : inner;
}

/** The ids of all its rows. Those that only rendering can tell are built for a moment, and never laid out. */
export function allIdsIn(list: LayerOwner): Identity[] {
  const before = new Map<RangeLayer, RangeLayer['props']>();
  for (;;) {
    const ranges = untoldRangesIn(list).filter((range) => !before.has(range));
    if (ranges.length === 0) break;
    for (const range of ranges) before.set(range, range.props);
    flushUpdates(() => {
      for (const { props } of ranges) props.show({ start: 0, end: props.count, kept: [] });
    });
  }
  const ids = knownIdsIn(list);
  if (before.size > 0)
    flushUpdates(() => {
      for (const { show, start, end, kept } of before.values()) show({ start, end, kept });
    });
  return ids;
}
