import { LayoutValueKey, ValueLayer } from '../../renderer/layout/index.js';
import { toEdgeInsets, type EdgeInsets, type Insets } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';

type Setting<Value> = LayoutValueKey<Value | undefined>;
type Visibility = 'visible' | 'hidden';

export const rowInsetsKey: Setting<EdgeInsets> = new LayoutValueKey(undefined);
export const hasRowBackgroundKey = new LayoutValueKey(false);
export const separatorKeys: Record<'top' | 'bottom', Setting<Visibility>> = {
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

/**
 * Hides the lines above and below a row, or shows them in a Section that hides them. A line shows
 * unless one of the two rows that it parts hides it.
 * @example listRowSeparator('hidden', { edges: 'bottom' })
 */
export const listRowSeparator = defineModifier(
  'listRowSeparator',
  (chain, visibility: Visibility, options: ListRowSeparatorOptions = {}) => {
    const { check } = chain;
    const { edges = 'all' } = check.options(options, ['edges']);
    check.oneOf('the visibility', visibility, ['visible', 'hidden']);
    for (const edge of check.lookUp<readonly ('top' | 'bottom')[]>('edges', edges, EDGE_SETS)) {
      set(chain, separatorKeys[edge], visibility);
    }
  },
  { isForRow: true },
);
