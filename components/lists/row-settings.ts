import { LayoutValueKey, ValueLayer } from '../../renderer/layout/index.js';
import {
  toEdgeInsets,
  type EdgeInsets,
  type Insets,
  checkStyle,
  type ShapeStyle,
} from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';
import { itemTintKey } from '../core/row-keys.js';

type Setting<Value> = LayoutValueKey<Value | undefined>;
type Visibility = 'visible' | 'hidden';

export const rowInsetsKey: Setting<EdgeInsets> = new LayoutValueKey(undefined);
export const hasRowBackgroundKey = new LayoutValueKey(false);

type EdgeSettings = Record<'top' | 'bottom', Setting<Visibility>>;

export const separatorKeys: EdgeSettings = {
  top: new LayoutValueKey(undefined),
  bottom: new LayoutValueKey(undefined),
};
export const sectionSeparatorKeys: EdgeSettings = {
  top: new LayoutValueKey(undefined),
  bottom: new LayoutValueKey(undefined),
};

/** A row's own setting beats that of its Section, which lies further out. */
class SettingLayer extends ValueLayer {
  override value<Value>(key: LayoutValueKey<Value>): Value {
    return this.inner.value(key) ?? super.value(key);
  }
}

const set = <Value>(chain: Chain, key: Setting<Value>, value: Value) =>
  chain.wrap(SettingLayer, { key, value });

/**
 * Replaces the room between a row's edges and its content, which is 15 above and below and 16 at
 * the sides. It takes what `padding` does.
 * @example <Color color="teal" modifiers={[frame({ height: 120 }), listRowInsets(0)]} />
 */
export const listRowInsets = defineModifier(
  'listRowInsets',
  (chain, insets: Insets) => set(chain, rowInsetsKey, toEdgeInsets(insets, chain.check)),
  { isForRow: true },
);

export interface ListRowSeparatorOptions {
  /** @default 'all' */
  edges?: 'all' | 'top' | 'bottom';
}

const EDGE_SETS = { all: ['top', 'bottom'], top: ['top'], bottom: ['bottom'] } as const;

function setEdges(
  chain: Chain,
  keys: EdgeSettings,
  visibility: Visibility,
  options: ListRowSeparatorOptions,
): void {
  const { check } = chain;
  const { edges = 'all' } = check.options(options, ['edges']);
  check.oneOf('the visibility', visibility, ['visible', 'hidden']);
  for (const edge of check.lookUp<readonly ('top' | 'bottom')[]>('edges', edges, EDGE_SETS)) {
    set(chain, keys[edge], visibility);
  }
}

/**
 * Hides the lines above and below a row, or shows them in a Section that hides them. A line shows
 * unless one of the two rows that it parts hides it.
 * @example listRowSeparator('hidden', { edges: 'bottom' })
 */
export const listRowSeparator = defineModifier(
  'listRowSeparator',
  (chain, visibility: Visibility, options: ListRowSeparatorOptions = {}) =>
    setEdges(chain, separatorKeys, visibility, options),
  { isForRow: true },
);

/**
 * Shows or hides the lines above the first row and below the last row of a Section in a plain List. By
 * default only the lower one shows.
 * @example <Section modifiers={[listSectionSeparator('hidden')]}>…</Section>
 */
export const listSectionSeparator = defineModifier(
  'listSectionSeparator',
  (chain, visibility: Visibility, options: ListRowSeparatorOptions = {}) =>
    setEdges(chain, sectionSeparatorKeys, visibility, options),
  { isForRow: true },
);

/**
 * Sets the colour of the icons of Labels in a row, a Section or a List. `'monochrome'` is grey.
 * @example <Label icon={Flag} modifiers={[listItemTint('orange')]}>Flagged</Label>
 */
export const listItemTint = defineModifier(
  'listItemTint',
  (chain, style: ShapeStyle | 'monochrome') =>
    chain.inherit(itemTintKey, style === 'monochrome' ? 'gray' : checkStyle(style, chain.check)),
);
