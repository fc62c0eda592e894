// The parts of a row that the arrow keys reach.
import { wrap, type ElementSpec, type Item } from '../../renderer/display/index.js';
import { meaningOf, withAttributes } from '../accessibility/semantics.js';

const CONTROL = 'data-quoin-cell';
const ENABLED_CONTROL = `[${CONTROL}]:not(:disabled)`;
const COLUMN = '[aria-colindex]';

const isTabStop = ({ tag, attributes }: ElementSpec) =>
  attributes.tabindex === undefined
    ? tag !== 'div' && tag !== 'form' && attributes.type !== 'hidden'
    : attributes.tabindex === '0';

/** A grid is one tab stop, so the arrows take over the controls in it. */
export const withoutOwnTabStop = (element: ElementSpec, isReachedByArrows = true): ElementSpec =>
  isTabStop(element)
    ? withAttributes(element, { tabindex: '-1', [CONTROL]: isReachedByArrows ? '' : undefined })
    : element;

/** What Left and Right reach in a row: its controls, and in a table also the cells that hold none. */
export const stopsIn = (row: Element | null | undefined): HTMLElement[] =>
  [...(row?.querySelectorAll<HTMLElement>(`${ENABLED_CONTROL}, ${COLUMN}`) ?? [])].filter(
    (stop) => !stop.matches(COLUMN) || !stop.querySelector(ENABLED_CONTROL),
  );

export const columnOf = (element: Element): string | undefined =>
  element.closest(COLUMN)?.getAttribute('aria-colindex') ?? undefined;

export const stopInColumn = (row: Element | null | undefined, column: string | undefined) =>
  column === undefined ? undefined : stopsIn(row).find((stop) => columnOf(stop) === column);

/** The row of column headers in the table that a row is in. */
export const headerOver = (row: Element | undefined): Element | null | undefined =>
  row?.closest('[role$=grid]')?.querySelector('[role=columnheader]')?.closest('[role=row]');

const cellKeys = new WeakMap<object, object>();

export function inCell(key: object, item: Item): Item {
  if (!cellKeys.has(key)) cellKeys.set(key, {});
  const attributes = { role: 'gridcell' };
  return wrap(item.size, item, {
    element: { key: cellKeys.get(key) ?? key, tag: 'div', attributes },
  });
}

/** A row may hold only cells, so each control that a modifier adds beside a table's columns gets one. */
export function withCellsAroundControls(item: Item): Item {
  const element = meaningOf(item);
  if (element) return element.attributes.role === 'gridcell' ? item : inCell(element.key, item);
  if (item.kind !== 'group') return item;
  const children = item.children.map((each) => ({
    ...each,
    item: withCellsAroundControls(each.item),
  }));
  return { ...item, children };
}
