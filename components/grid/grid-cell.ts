import {
  toGuide,
  toUnitPoint,
  type HorizontalAlignment,
  type UnitPoint,
} from '../../renderer/layout/index.js';
import type { Axes } from '../../renderer/values/index.js';
import { toAxes, toCount } from '../core/layout-arguments.js';
import { defineModifier } from '../core/modifier.js';
import { cellAnchorKey, cellColumnsKey, columnAlignmentKey, unsizedAxesKey } from './cells.js';

/**
 * Makes a cell of a Grid span several columns.
 * @example <Text modifiers={[gridCellColumns(2)]}>Total</Text>
 */
export const gridCellColumns = defineModifier('gridCellColumns', (chain, count: number) => {
  chain.carry(cellColumnsKey, toCount('the count', count, chain.check));
});

/**
 * Puts a point of a cell on the same point of its slot, whatever the Grid's alignments are.
 * @example gridCellAnchor('topLeading'), gridCellAnchor({ x: 0.25, y: 1 })
 */
export const gridCellAnchor = defineModifier('gridCellAnchor', (chain, anchor: UnitPoint) => {
  chain.carry(cellAnchorKey, toUnitPoint('the anchor', anchor, chain.check));
});

/**
 * Lines up the whole column that this cell is in. The first cell to say so decides.
 * @example <Text modifiers={[gridColumnAlignment('trailing')]}>12.50</Text>
 */
export const gridColumnAlignment = defineModifier(
  'gridColumnAlignment',
  (chain, alignment: HorizontalAlignment) => {
    chain.carry(columnAlignmentKey, toGuide('horizontal', alignment, chain.check));
  },
);

/**
 * Offers a flexible cell only the room that the other cells need, so that it does not stretch the Grid.
 * @example <Divider modifiers={[gridCellUnsizedAxes('horizontal')]} />
 */
export const gridCellUnsizedAxes = defineModifier('gridCellUnsizedAxes', (chain, axes: Axes) => {
  chain.carry(unsizedAxesKey, toAxes(axes, chain.check));
});
