import {
  CombiningKey,
  StructureLayer,
  type Guide,
  type GuidePair,
  type Layer,
  type LayerOwner,
} from '../../renderer/layout/index.js';
import { largest, sum, type Axis, type Point } from '../../renderer/values/index.js';

const innermost = <Value>(inner: Value | undefined, outer: Value | undefined) => inner ?? outer;

export const cellColumnsKey = new CombiningKey(1, (inner, outer) =>
  inner > 1 && outer > 1 ? inner + outer : Math.max(inner, outer),
);
export const cellAnchorKey = new CombiningKey<Point | undefined>(undefined, innermost);
export const columnAlignmentKey = new CombiningKey<Guide | undefined>(undefined, innermost);
export const unsizedAxesKey = new CombiningKey<readonly Axis[]>([], (inner, outer) => [
  ...inner,
  ...outer,
]);

/** A GridRow. Its props are the guide that its cells are lined up on. */
export class GridRowLayer extends StructureLayer<Guide | undefined> {}

/** The columns, or the row, that a cell lies in. */
export interface Extent {
  readonly first: number;
  readonly count: number;
  /** What the cell is lined up on there, or how far along its slot it is anchored. */
  readonly alignment: Guide | number;
  /** Whether it shares its guide with the other cells of its one track. */
  readonly isLinedUp: boolean;
  readonly isUnsized: boolean;
}

export interface Cell extends Readonly<Record<Axis, Extent>> {
  readonly layer: Layer;
}

export interface Table {
  /** In reading order. */
  readonly cells: readonly Cell[];
  readonly columnCount: number;
  readonly rowCount: number;
}

interface Row {
  readonly layers: readonly Layer[];
  readonly guide?: Guide | undefined;
  /** A view outside any GridRow. */
  readonly spansAll: boolean;
}

const rowsOf = (node: LayerOwner): Row[] =>
  node.members().flatMap((member) => {
    const { base } = member;
    if (!base.isStructure) return { layers: [member.outermost], spansAll: true };
    if (!(base instanceof GridRowLayer)) return rowsOf(member);
    const layers = member.subviews;
    return layers.length > 0 ? { layers, guide: base.props, spansAll: false } : [];
  });

const spanOf = (layer: Layer) => layer.value(cellColumnsKey);

/** Finds the columns, the row and the alignment of each of a Grid's cells. */
export function readTable(grid: LayerOwner, alignment: GuidePair): Table {
  const rows = rowsOf(grid);
  const columnCount = largest(rows.map((row) => sum(row.layers.map(spanOf))));
  const columnGuides: (Guide | undefined)[] = [];
  const slots = rows.flatMap(({ layers, guide, spansAll }, row) => {
    let next = 0;
    return layers.map((layer) => {
      const column = next;
      const count = spansAll ? columnCount : spanOf(layer);
      columnGuides[column] ??= layer.value(columnAlignmentKey);
      next += count;
      return { layer, row, column, count, rowGuide: guide, isInColumn: count === 1 && !spansAll };
    });
  });
  const cells = slots.map(({ layer, row, column, count, rowGuide, isInColumn }): Cell => {
    const anchor = layer.value(cellAnchorKey);
    const unsized = layer.value(unsizedAxesKey);
    const columnGuide = isInColumn ? columnGuides[column] : undefined;
    return {
      layer,
      horizontal: {
        first: column,
        count,
        alignment: anchor?.x ?? columnGuide ?? alignment.horizontal,
        isLinedUp: isInColumn,
        isUnsized: unsized.includes('horizontal'),
      },
      vertical: {
        first: row,
        count: 1,
        alignment: anchor?.y ?? rowGuide ?? alignment.vertical,
        isLinedUp: true,
        isUnsized: unsized.includes('vertical'),
      },
    };
  });
  return { cells, columnCount, rowCount: rows.length };
}
