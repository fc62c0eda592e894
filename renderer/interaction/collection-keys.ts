// What each key does in a list, a grid, a tree, a menu, a radio group or a bar of tabs, as the ARIA
// Authoring Practices have it.
import { clamp } from '../values/index.js';
import type { Collection, CollectionPosition } from './collection.js';
import { hasCommand, type KeyPress } from './keys.js';
import type { TypeAhead } from './type-ahead.js';

export interface CollectionOptions {
  /** Which arrows lead from item to item. In a vertical collection, the others lead into an item. */
  readonly orientation: 'vertical' | 'horizontal' | 'both';
  readonly isRightToLeft?: boolean;
  /** Whether the arrows go on from one end to the other. */
  readonly wraps?: boolean;
  /** How many items Page Up and Page Down move by. Without it they do nothing. */
  readonly pageSize?: number;
  /** Whether disabled items take the focus too, as those of a menu do. */
  readonly focusesDisabled?: boolean;
  /** How many items lie side by side, in a grid of tiles. Up and Down move by that many. */
  readonly itemsPerLine?: number;
  /** Whether cells line up. Then a move to another item stays in its column, and Home and End in a cell stay in the item. */
  readonly hasColumns?: boolean;
  /** Without it, letters do nothing. */
  readonly typeAhead?: TypeAhead | undefined;
}

/** Where a key leads, and whether it opens or closes the item there. */
export interface CollectionMove extends CollectionPosition {
  readonly isExpanded?: boolean;
}

/** Gives `undefined` for a key that means nothing here. At an end, a key leads to where it is. */
export function moveInCollection(
  press: KeyPress,
  items: Collection,
  from: CollectionPosition,
  options: CollectionOptions,
): CollectionMove | undefined {
  const { orientation, typeAhead } = options;
  const isEligible = (index: number) =>
    options.focusesDisabled === true || !items[index]?.isDisabled;
  if (items.length === 0) return undefined;
  if (typeAhead?.accepts(press))
    return { index: typeAhead.find(press, items, from.index, isEligible) };
  // Alt and an arrow go through the browser's history.
  if (press.altKey) return undefined;
  const sideways = sidewaysStep(press.key, options);
  if (sideways !== 0 && orientation === 'vertical') return moveInItem(items, from, sideways);
  const isInColumn = options.hasColumns === true && from.cell !== undefined;
  if (isInColumn && ['Home', 'End'].includes(press.key) && !hasCommand(press))
    return { ...from, cell: cellIn(items, from.index, press.key === 'Home' ? 0 : Infinity) };
  const index = indexAfter(
    sideways || stepOf(press.key, options),
    items,
    from.index,
    options,
    isEligible,
  );
  if (index === undefined) return undefined;
  typeAhead?.reset();
  return isInColumn ? { index, cell: cellIn(items, index, from.cell) } : { index };
}

function sidewaysStep(key: string, { isRightToLeft }: CollectionOptions): number {
  const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
  return isRightToLeft ? 0 - step : step;
}

function stepOf(key: string, options: CollectionOptions): number {
  const { orientation, pageSize = 0, itemsPerLine = 1 } = options;
  const line = orientation === 'horizontal' ? 0 : itemsPerLine;
  const forward = ['ArrowDown', 'PageDown', 'End'].indexOf(key);
  const backward = ['ArrowUp', 'PageUp', 'Home'].indexOf(key);
  const lengths = [line, pageSize, Infinity];
  return (lengths[forward] ?? 0) - (lengths[backward] ?? 0);
}

function indexAfter(
  step: number,
  { length }: Collection,
  from: number,
  { wraps }: CollectionOptions,
  isEligible: (index: number) => boolean,
): number | undefined {
  if (step === 0) return undefined;
  const direction = Math.sign(step);
  if (wraps && Math.abs(step) === 1) {
    const start = from < 0 && step < 0 ? 0 : from;
    for (let count = 1; count <= length; count++) {
      const index = (start + direction * count + length) % length;
      if (isEligible(index)) return index;
    }
    return from;
  }
  // The nearest item at the goal or past it, or else the furthest on the way there.
  const goal = clamp(from + step, 0, length - 1);
  for (let index = goal; index >= 0 && index < length; index += direction)
    if (isEligible(index)) return index;
  for (let index = goal; index >= 0 && index < length && index !== from; index -= direction)
    if (isEligible(index)) return index;
  return from;
}

function cellIn(items: Collection, index: number, cell: number): number | undefined {
  const count = items[index]?.cellCount ?? 0;
  return count > 0 ? Math.min(cell, count - 1) : undefined;
}

/** Opens and closes an item, goes out to its parent, or goes round through its cells and itself. */
function moveInItem(
  items: Collection,
  { index, cell }: CollectionPosition,
  step: number,
): CollectionMove | undefined {
  const { isExpanded, level = 0, cellCount = 0 } = items[index] ?? {};
  if (cell === undefined) {
    if (isExpanded === step < 0) return { index, isExpanded: step > 0 };
    const isParent = (item: Collection[number], at: number) =>
      at < index && (item.level ?? 0) < level;
    const parent = step < 0 && level > 0 ? items.findLastIndex(isParent) : -1;
    if (parent >= 0) return { index: parent };
    const hasChild = (items[index + 1]?.level ?? 0) > level;
    if (cellCount === 0) return step > 0 && hasChild ? { index: index + 1 } : undefined;
  }
  const next = ((cell ?? cellCount) + step + cellCount + 1) % (cellCount + 1);
  return next === cellCount ? { index } : { index, cell: next };
}
