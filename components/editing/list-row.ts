import { isEnabledKey } from '../../renderer/input/index.js';
import type { CollectionItem } from '../../renderer/interaction/index.js';
import type { Layer, LayerOwner } from '../../renderer/layout/index.js';
import type { Identity } from '../core/identity.js';
import { RangeLayer, RowLayer, SectionLayer } from '../groups/group-layers.js';
import { disclosureDepthKey, isExpandedKey, outlineRowKey } from '../lists/keys.js';
import { ListLayer } from '../lists/list-layer.js';
import { rowIn } from '../lists/row-layer.js';
import { IdLayer } from '../scrolling/scroll-to.js';

/** An item of a ForEach that is not built. */
export interface UnbuiltItem {
  readonly range: RangeLayer;
  readonly index: number;
}

/** A row that can be selected. Without an id, it stands for an item whose rows are not known yet. */
export interface ListRow extends CollectionItem<Identity | undefined> {
  /** The outermost item that has to be built for this row to be. */
  readonly unbuilt?: UnbuiltItem | undefined;
  /** For a row that is not built: the innermost such item, and the modifiers that its JSX has. */
  readonly item?: UnbuiltItem;
  readonly modifiers?: unknown;
}

export const hasId = (row: ListRow): row is ListRow & { id: Identity } => row.id !== undefined;

/** Views that follow each other with one id are one row. */
export const withoutRepeats = (rows: readonly ListRow[]): ListRow[] =>
  rows.filter(({ id }, index) => id === undefined || id !== rows[index - 1]?.id);

function ownId(layer: Layer | undefined): Identity | undefined {
  return layer instanceof IdLayer ? layer.props : layer && ownId(layer.wrapped);
}

const depthOf = ({ environment }: Layer) => environment.get(disclosureDepthKey);

/** An item that is a DisclosureGroup is the group's first row, and none of its children. */
function itemOf(layer: Layer): RowLayer | undefined {
  for (let node = layer.node.parent; node; node = node.parent) {
    const { base } = node;
    if (base instanceof RowLayer) return depthOf(base) < depthOf(layer) ? undefined : base;
    if (base instanceof SectionLayer || base instanceof ListLayer) break;
  }
  return undefined;
}

/** A row is identified by its modifier `id`, or else by its item's id. A header or a footer has none. */
export function idOfRow({ node }: Layer): Identity | undefined {
  if (rowIn(node.outermost)?.role !== 'row') return undefined;
  return ownId(node.outermost) ?? itemOf(node.base)?.props.id;
}

export const isRowDisabled = ({ node }: Layer): boolean => !node.base.environment.get(isEnabledKey);

export function builtRow(
  { base, outermost }: LayerOwner,
  unbuilt: UnbuiltItem | undefined,
): ListRow[] {
  const id = idOfRow(base);
  if (id === undefined) return [];
  const item = itemOf(base);
  const range = item?.node.parent?.base;
  const place = outermost.value(outlineRowKey)?.place;
  const row = {
    id,
    unbuilt,
    isDisabled: isRowDisabled(base),
    level: depthOf(base) + (place?.level ?? 0),
    isExpanded: place?.isExpanded ?? outermost.value(isExpandedKey),
    get text() {
      const source = item && range instanceof RangeLayer ? range.props.source() : undefined;
      const given = item && source?.typeSelectEquivalent?.(source.data[item.props.index] as never);
      return given ?? rowIn(outermost)?.words;
    },
  };
  return [row];
}
