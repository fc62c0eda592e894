import { press } from '../../renderer/input/index.js';
import {
  TypeAhead,
  anchorOf,
  hasCommand,
  moveInCollection,
  selectAll,
  selectOnly,
  selectRange,
  toggleSelection,
  type CollectionMove,
  type Selection,
} from '../../renderer/interaction/index.js';
import { isInSight, type Layer, type LayerOwner } from '../../renderer/layout/index.js';
import { nodeOf } from '../../renderer/tree/index.js';
import { isRightToLeft } from '../../renderer/values/index.js';
import type { Identity } from '../core/identity.js';
import { outlineRowKey } from '../lists/keys.js';
import { ownControlOf, rowIn } from '../lists/row-layer.js';
import { columnOf, headerOver, stopInColumn, stopsIn } from './cells.js';
import { hasId, isRowDisabled, type ListRow } from './list-row.js';
import { ListRows } from './list-rows.js';
import { scrollToRow } from './scroll-to-row.js';
import type { SelectionBinding } from './selection-binding.js';

/** What the list needs of a row that is built. */
export interface SelectableRow extends Layer {
  readonly id: Identity | undefined;
  readonly binding: SelectionBinding;
  readonly isEditing: boolean;
  readonly element: HTMLElement | undefined;
}

const lists = new WeakMap<LayerOwner, SelectableList>();

export const selectableIn = (layer: Layer | undefined): SelectableRow | undefined =>
  layer && ('binding' in layer ? (layer as SelectableRow) : selectableIn(layer.wrapped));

export const isSideways = ({ key }: KeyboardEvent): boolean =>
  key === 'ArrowLeft' || key === 'ArrowRight';

function toggleExpansion(row: Layer): void {
  const outline = row.value(outlineRowKey);
  if (outline) outline.toggle();
  else press(ownControlOf(rowIn(row)?.inner));
}

const between = (rows: readonly ListRow[], a: number, b: number) =>
  rows.slice(Math.max(0, Math.min(a, b)), Math.max(a, b) + 1);

/** Applies the rules of collections and of selection to the presses and keys on a List's rows. */
export class SelectableList {
  readonly typeAhead = new TypeAhead();
  private anchor: Identity | undefined = undefined;
  private focused: SelectableRow | undefined = undefined;
  private stop:
    { revision: number; binding: SelectionBinding; row: SelectableRow | undefined } | undefined;

  private constructor(private readonly node: LayerOwner) {}

  static of(row: Layer): SelectableList {
    const node = row.node.container?.node ?? row.node;
    const list = lists.get(node) ?? new SelectableList(node);
    lists.set(node, list);
    return list;
  }

  /** The list's one tab stop: the row with the focus, or the first that is selected, or the first. */
  isTabStop(row: SelectableRow): boolean {
    const [{ binding }, { revision }] = [row, this.node.tree];
    if (this.stop?.revision !== revision || this.stop.binding !== binding) {
      const rows = this.builtRows.filter((each) => !isRowDisabled(each));
      const isSelected = ({ id }: SelectableRow) => id !== undefined && binding.ids.has(id);
      const current =
        rows.find((each) => each === this.focused) ?? rows.find(isSelected) ?? rows[0];
      this.stop = { revision, binding, row: current };
    }
    return this.stop.row === row;
  }

  setFocused(row: SelectableRow | undefined): void {
    this.focused = row;
    this.stop = undefined;
  }

  /** A click, a tap, Space or Enter. */
  press(row: SelectableRow, id: Identity, keys: { shiftKey?: boolean; toggles?: boolean }): void {
    const { binding, isEditing } = row;
    if (!binding.canSelect) {
      if (!binding.onPrimaryAction) row.value(outlineRowKey)?.toggle();
    } else if (binding.isMultiple && keys.shiftKey)
      this.withRows((rows) => this.extend(binding, rows, id, id));
    else if (binding.isMultiple && (keys.toggles || isEditing))
      this.apply(binding, toggleSelection(binding, id));
    else if (isEditing) this.apply(binding, selectOnly(id));
    else binding.choose((this.anchor = id));
  }

  selectAll({ binding }: SelectableRow): void {
    this.withRows((rows) => {
      rows.resolve((all) => all);
      this.apply(binding, selectAll(this.selectionOf(binding), rows.known));
    });
  }

  /** For a key that may lead to another row, or to a control in this one. */
  move(row: SelectableRow, id: Identity, event: KeyboardEvent): void {
    const isLetter = this.typeAhead.accepts(event);
    const column = columnOf(event.target as Element);
    const header = event.key === 'ArrowUp' && !event.shiftKey && headerOver(row.element);
    const target = this.withRows((rows) => {
      const move = this.findMove(rows, row, event);
      if (!move) return undefined;
      event.preventDefault();
      const next = rows.all[move.index];
      if (!next || !hasId(next)) return undefined;
      if (move.isExpanded !== undefined) toggleExpansion(row);
      else if (next.id !== id) return next;
      else if (header) this.focus(() => stopInColumn(header, column ?? '1'));
      else if (isSideways(event) || move.cell !== undefined)
        this.focus(() => stopsIn(row.element)[move.cell ?? -1] ?? row.element);
      else return next;
      return undefined;
    });
    if (target) this.goTo(target, row, event, event.shiftKey && !isLetter ? id : undefined);
  }

  /** For a key in the row of a table's headers, which comes before the other rows. */
  moveInHeader(layer: Layer, event: KeyboardEvent): void {
    const stops = stopsIn(event.currentTarget as Element);
    const index = stops.findIndex((stop) => columnOf(stop) === columnOf(event.target as Element));
    const options = {
      orientation: 'horizontal',
      isRightToLeft: isRightToLeft(layer.environment),
    } as const;
    const move = moveInCollection(
      event,
      stops.map((id) => ({ id })),
      { index },
      options,
    );
    if (event.defaultPrevented || !(move ?? event.key === 'ArrowDown')) return;
    event.preventDefault();
    const [row] = this.builtRows;
    const first = !move && this.withRows(({ known }) => known.find((each) => !each.isDisabled));
    if (move) this.focus(() => stops[move.index]);
    else if (row && first) this.goTo(first, row, event);
  }

  /** `origin` is given for a key that extends the selection. */
  private goTo(
    target: ListRow & { id: Identity },
    { binding, isEditing }: SelectableRow,
    event: KeyboardEvent,
    origin?: Identity,
  ): void {
    // In a folded split view, to select a row is to open it.
    const onlyMoves =
      binding.column?.isFolded === true || (binding.isMultiple && (isEditing || hasCommand(event)));
    if (binding.isMultiple && origin !== undefined)
      this.withRows((rows) => this.extend(binding, rows, target.id, origin));
    else if (!onlyMoves && !target.isDisabled) this.apply(binding, selectOnly(target.id));
    scrollToRow(this.node, target.id, target.unbuilt);
    const column = columnOf(event.target as Element);
    this.focus(() => {
      const element = this.builtRows.find((each) => each.id === target.id)?.element;
      return stopInColumn(element, column) ?? element;
    });
    this.node.tree.requestFrame();
  }

  private findMove(
    rows: ListRows,
    row: SelectableRow,
    event: KeyboardEvent,
  ): CollectionMove | undefined {
    const cells = stopsIn(row.element);
    const cell = cells.indexOf(event.target as HTMLElement);
    const options = {
      orientation: 'vertical',
      isRightToLeft: isRightToLeft(row.environment),
      pageSize: Math.max(1, this.builtRows.filter(isInSight).length - 1),
      hasColumns: rowIn(row)?.hasColumns === true,
      typeAhead: this.typeAhead,
    } as const;
    const find = () => {
      const index = rows.indexOf(row.id);
      const current = rows.all[index];
      const items = current ? rows.all.with(index, { ...current, cellCount: cells.length }) : [];
      return moveInCollection(event, items, { index, cell: cell < 0 ? undefined : cell }, options);
    };
    if (this.typeAhead.accepts(event)) {
      rows.resolve((all) => all, { mayBuild: false });
      const move = find();
      if (move) rows.resolve((all) => between(all, move.index, move.index));
      return move;
    }
    rows.resolve((all) => {
      const index = find()?.index ?? -1;
      const skips = event.key === 'Home' || event.key === 'End';
      return index < 0 ? [] : between(all, skips ? index : rows.indexOf(row.id), index);
    });
    return find();
  }

  private extend(binding: SelectionBinding, rows: ListRows, id: Identity, origin: Identity): void {
    const selection = this.selectionOf(binding);
    rows.resolve((all) => {
      const anchor = binding.ids.size > 0 ? anchorOf(selection, rows.known) : origin;
      const [start, end] = [rows.indexOf(anchor), rows.indexOf(id)];
      return start < 0 || end < 0 ? all : between(all, start, end);
    });
    this.apply(binding, selectRange(selection, rows.known, id, origin));
  }

  private selectionOf({ ids }: SelectionBinding): Selection<Identity> {
    return { ids, anchor: this.anchor };
  }

  private apply(binding: SelectionBinding, { ids, anchor }: Selection<Identity>): void {
    this.anchor = anchor;
    binding.change(ids);
  }

  private focus(find: () => HTMLElement | undefined): void {
    nodeOf(this.node.base).tree.focus?.request(find);
  }

  private withRows<Result>(work: (rows: ListRows) => Result): Result {
    const rows = new ListRows(this.node);
    try {
      return work(rows);
    } finally {
      rows.dispose();
    }
  }

  private get builtRows(): SelectableRow[] {
    return this.node.subviews.flatMap((layer) => {
      const row = selectableIn(layer);
      return row?.id === undefined ? [] : row;
    });
  }
}
