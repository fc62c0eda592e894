import { EnvironmentKey } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

/** Rows between lines; or closer rows of two shades, in a border. */
export type TableStyle = 'inset' | 'bordered';

export const tableStyleKey = new EnvironmentKey<TableStyle>('inset');

/**
 * Sets the look of the Tables in a view. The default is `'inset'`.
 * @example <Table data={orders} modifiers={[tableStyle('bordered')]}>…</Table>
 */
export const tableStyle = defineModifier('tableStyle', (chain, style: TableStyle) => {
  chain.inherit(tableStyleKey, chain.check.oneOf('the style', style, ['inset', 'bordered']));
});
