import {
  child,
  group,
  type Child,
  type ElementSpec,
  type Item,
} from '../../renderer/display/index.js';
import type { Layer, LayoutValueKey } from '../../renderer/layout/index.js';
import type { Proposal, Size } from '../../renderer/values/index.js';
import { labelledRoleKey } from '../accessibility/descriptions.js';
import { wordsIn } from '../accessibility/semantics.js';
import { hasYieldingBar, yieldedRoom } from '../safe-area/yielding-bar.js';
import { scrollersAround } from '../scrolling/find-scrollers.js';
import type { Cell } from '../scrolling/lazy/flow.js';
import { LazyLayer, type LazyOptions } from '../scrolling/lazy/lazy-layer.js';
import type { Run, SectionGaps } from '../scrolling/lazy/runs.js';
import { outlineRowKey, type ListStyle, type SelectionMode } from './keys.js';
import { rowIn } from './row-layer.js';
import { sectionSeparatorKeys, separatorKeys } from './row-settings.js';
import { sectionGapsOf } from './section-spacing.js';

export interface ListOptions extends LazyOptions {
  readonly style: ListStyle;
  /** Whether `contentMargins` replaces the room at the top. */
  readonly hasOwnTopMargin: boolean;
  readonly selection: SelectionMode | undefined;
}

const hides = (cell: Cell | undefined, edge: 'top' | 'bottom') =>
  cell?.layer.value(separatorKeys[edge]) === 'hidden';

/** Whether a line ends a plain section at an edge. `cell` is the row there. */
function hasSectionLine(cell: Cell, edge: 'top' | 'bottom'): boolean {
  const asked = cell.layer.value(sectionSeparatorKeys[edge]);
  return asked ? asked === 'visible' : edge === 'bottom' && !hides(cell, edge);
}

/** The rows of a List. Each run of them is one list to assistive technology, with headings between. */
export class ListLayer extends LazyLayer {
  declare props: ListOptions;
  private isUnderLargeTitle: boolean | undefined = undefined;
  /** The cells whose rows know their positions. Any change of layout makes new ones. */
  private positioned: readonly Cell[] | undefined = undefined;

  protected override get sectionGaps(): SectionGaps {
    // Only layout tells whether the list touches the bar. Most do, and are then laid out just once.
    this.isUnderLargeTitle ??= this.isGroupedIn(hasYieldingBar);
    return sectionGapsOf(this.props.style, this.isUnderLargeTitle || this.props.hasOwnTopMargin);
  }

  override value<Value>(key: LayoutValueKey<Value>): Value {
    return labelledRoleKey.equals(key) && this.props.selection
      ? (roleOf(this.children) as Value)
      : super.value(key);
  }

  override adjust(): boolean {
    const isUnderLargeTitle = this.isGroupedIn((scroller) => yieldedRoom(scroller) > 0);
    if (isUnderLargeTitle !== this.isUnderLargeTitle) {
      this.isUnderLargeTitle = isUnderLargeTitle;
      this.invalidate();
      return true;
    }
    const cells = this.shownFlow?.cells;
    if (cells && cells !== this.positioned) this.positionRows(cells);
    return super.adjust();
  }

  private positionRows(cells: readonly Cell[]): void {
    const { style } = this.props;
    const isPlain = style === 'plain';
    this.positioned = cells;
    cells.forEach((cell, position) => {
      const { run, index } = cell;
      const layer = rowIn(cell.layer);
      if (!layer || !run || index === undefined) return;
      const isHidden =
        style === 'sidebar' || hides(cell, 'bottom') || hides(cells[position + 1], 'top');
      layer.setPosition({
        index,
        count: run.count,
        hasLineAbove: index === 0 && isPlain && hasSectionLine(cell, 'top'),
        hasLineBelow: index < run.count - 1 ? !isHidden : isPlain && hasSectionLine(cell, 'bottom'),
      });
    });
  }

  private isGroupedIn(is: (scroller: Layer) => boolean): boolean {
    const [scroller] = this.props.style === 'grouped' ? scrollersAround(this) : [];
    return scroller !== undefined && is(scroller);
  }

  protected override paint(proposal: Proposal, size: Size): Item {
    const { cells } = this.flowFor(proposal);
    const parts = new Map<Run | Child, Child[]>();
    const headers = new Set<Child>();
    this.paintCells(proposal).forEach((shown, position) => {
      if (!shown) return;
      if (cells[position]?.part?.role === 'header') headers.add(shown);
      const part = cells[position]?.run ?? shown;
      parts.set(part, [...(parts.get(part) ?? []), shown]);
    });
    let header: Child | undefined;
    const children = [...parts].map(([part, rows]) => {
      if ('item' in part) {
        header = headers.has(part) ? part : undefined;
        return part;
      }
      const name = this.props.selection && wordsIn(header?.item).join(' ');
      header = undefined;
      const layers = cells.filter(({ run }) => run === part).map(({ layer }) => layer);
      return paintRun(part, rows, size.width, this.attributesOf(part.count, layers, name));
    });
    return group(size, children);
  }

  protected attributesOf(count: number, rows: readonly Layer[], name?: string) {
    const { selection } = this.props;
    if (!selection) return { role: 'list' };
    return {
      role: roleOf(rows),
      'aria-label': name === '' ? undefined : name,
      'aria-rowcount': String(count),
      'aria-multiselectable': selection === 'none' ? undefined : String(selection === 'many'),
    };
  }
}

/** Rows that take the focus form a grid, since an option or a tree item could hold no button. */
const roleOf = (rows: readonly Layer[]) =>
  rows.some((row) => row.value(outlineRowKey)) ? 'treegrid' : 'grid';

function paintRun(
  { key, start, end }: Run,
  rows: readonly Child[],
  width: number,
  attributes: ElementSpec['attributes'],
): Child {
  const element = { key, tag: 'div', attributes } as const;
  const inside = rows.map((row) => ({ ...row, y: row.y - start }));
  return child(group({ width, height: end - start }, inside, { element }), 0, start);
}
