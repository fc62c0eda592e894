import type { LayerOwner } from '../../renderer/layout/index.js';
import { flushUpdates } from '../../renderer/reconciler/index.js';
import type { Identity } from '../core/identity.js';
import { RangeLayer, RowLayer, type RowWindow } from '../groups/group-layers.js';
import {
  builtRow,
  hasId,
  idOfRow,
  withoutRepeats,
  type ListRow,
  type UnbuiltItem,
} from './list-row.js';
import { UnbuiltRow, readRows } from './read-rows.js';

const indexOf = ({ base }: LayerOwner) => (base instanceof RowLayer ? base.props.index : -1);

/** Whether each row has its item's id, so that the data alone says which rows there are. */
function hasIdsInData(range: RangeLayer): boolean {
  const items = range.node.members();
  const hasItemId = ({ base, subviews }: LayerOwner) =>
    subviews.every((row) => base instanceof RowLayer && idOfRow(row) === base.props.id);
  return items.length > 0 && !range.holdsSections && items.every(hasItemId);
}

/**
 * The rows of a List as a collection, for one press or key. They come from the data wherever that or
 * the JSX tells their ids. Only the others are built, for a moment, and never laid out.
 */
export class ListRows {
  all: readonly ListRow[];
  private readonly read = new Map<RangeLayer, Map<number, readonly ListRow[]>>();
  /** The windows to go back to. */
  private readonly windows = new Map<RangeLayer, RowWindow>();

  constructor(private readonly list: LayerOwner) {
    this.all = this.collect();
  }

  /** Those whose ids are known. */
  get known() {
    return this.all.filter(hasId);
  }

  indexOf(id: Identity | undefined): number {
    return id === undefined ? -1 : this.all.findIndex((row) => row.id === id);
  }

  /** Finds out the ids among the rows that `pick` gives. It is asked again as more become known. */
  resolve(pick: (rows: readonly ListRow[]) => readonly ListRow[], { mayBuild = true } = {}): void {
    this.repeat(
      () => pick(this.all).filter((row) => !hasId(row)),
      (range, indices) => this.learn(range, indices, mayBuild),
    );
  }

  /** Builds the rows that pass a test. */
  buildWhere(passes: (row: ListRow) => boolean): void {
    this.repeat(
      () => this.all.filter(passes),
      (range, indices) => this.build(range, indices),
    );
  }

  /** Lets go of the rows that were built. */
  dispose(): void {
    if (this.windows.size === 0) return;
    flushUpdates(() => {
      for (const [range, window] of this.windows) range.props.show(window);
    });
    this.windows.clear();
  }

  /** Works on the items of some rows that are not built, for as long as that brings news. */
  private repeat(
    pick: () => ListRow[],
    work: (range: RangeLayer, indices: number[]) => boolean,
  ): void {
    for (;;) {
      const items = new Map<RangeLayer, number[]>();
      for (const { item } of pick())
        if (item && !items.get(item.range)?.push(item.index)) items.set(item.range, [item.index]);
      if (![...items].map(([range, indices]) => work(range, indices)).includes(true)) return;
      this.all = this.collect();
    }
  }

  private learn(range: RangeLayer, indices: readonly number[], mayBuild: boolean): boolean {
    const samples = range.node.members();
    // One row shows what the others are like.
    if (samples.length === 0) return this.build(range, indices.slice(0, 1));
    const read = this.read.get(range) ?? new Map<number, readonly ListRow[]>();
    this.read.set(range, read);
    const isReadable = samples.every((item) => this.readsAsBuilt(range, item));
    const unread = indices.filter((index) => {
      const rows = isReadable ? readRows({ range, index }) : undefined;
      if (rows) read.set(index, rows);
      return !rows;
    });
    return (
      (mayBuild && unread.length > 0 && this.build(range, unread)) || unread.length < indices.length
    );
  }

  private readsAsBuilt(range: RangeLayer, item: LayerOwner): boolean {
    const ids = readRows({ range, index: indexOf(item) })?.map(({ id }) => id);
    const built = withoutRepeats(this.rowsIn(item, undefined));
    const known = new Set(ids);
    const hasAll = built.some((row) => !hasId(row)) || built.length === known.size;
    return ids !== undefined && hasAll && built.every((row) => !hasId(row) || known.has(row.id));
  }

  /** Returns whether any more were built. One that suspends is not. */
  private build(range: RangeLayer, indices: readonly number[]): boolean {
    const { start, end, kept, show } = range.props;
    const count = range.node.members().length;
    if (!this.windows.has(range)) this.windows.set(range, { start, end, kept });
    flushUpdates(() =>
      show({ start, end, kept: [...new Set([...kept, ...indices])].sort((a, b) => a - b) }),
    );
    return range.node.members().length > count;
  }

  private collect(): ListRow[] {
    return withoutRepeats(this.list.members().flatMap((node) => this.rowsIn(node, undefined)));
  }

  private rowsIn(node: LayerOwner, unbuilt: UnbuiltItem | undefined): readonly ListRow[] {
    const { base } = node;
    if (base instanceof RangeLayer) return this.rowsOfRange(base, unbuilt);
    if (!base.isStructure) return builtRow(node, unbuilt);
    return node.members().flatMap((member) => this.rowsIn(member, unbuilt));
  }

  private rowsOfRange(range: RangeLayer, outer: UnbuiltItem | undefined): ListRow[] {
    const built = new Map(range.node.members().map((item) => [indexOf(item), item]));
    const { start, end, kept } = this.windows.get(range) ?? range.props;
    const hasIds = hasIdsInData(range);
    const rows: ListRow[] = [];
    for (let index = 0; index < range.props.count; index++) {
      const [item, node, read] = [
        { range, index },
        built.get(index),
        this.read.get(range)?.get(index),
      ];
      const stays = node !== undefined && ((index >= start && index < end) || kept.includes(index));
      const unbuilt = outer ?? item;
      if (node) for (const row of this.rowsIn(node, stays ? outer : unbuilt)) rows.push(row);
      else if (read) for (const row of read) rows.push({ ...row, item, unbuilt });
      else rows.push(new UnbuiltRow(hasIds ? range.props.idAt(index) : undefined, item, unbuilt));
    }
    return rows;
  }
}
