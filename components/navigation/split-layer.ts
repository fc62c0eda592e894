import { group, shape, type Item } from '../../renderer/display/index.js';
import { Layer, LayoutValueKey, present, type Placement } from '../../renderer/layout/index.js';
import {
  displayScaleKey,
  isRightToLeft,
  resolveColor,
  sum,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { coverable } from '../presentation/items.js';

export interface SplitOptions {
  /** Those of all columns but the last, which takes the rest. */
  readonly widths: readonly number[];
  /** How many columns have slid out past the leading edge. */
  readonly hiddenCount: number;
}

/** For a handle: the index of the column that it resizes. */
export const dividerKey = new LayoutValueKey<number | undefined>(undefined);

/**
 * Columns side by side, with a line after the middle one. The handles come after all of them, so that Tab
 * leads from one column straight to the next.
 */
export class SplitLayer extends Layer<SplitOptions> {
  private readonly lineKey = {};

  override get children(): readonly Layer[] {
    return this.node.subviews;
  }

  override get activeChildren(): readonly Layer[] {
    return this.children.slice(this.props.hiddenCount);
  }

  protected measure(proposal: Proposal): Size {
    const { width = sum(this.props.widths) + 400, height = 400 } = proposal;
    return { width, height };
  }

  protected override arrange(_: Proposal, size: Size): Placement[] {
    const { widths, hiddenCount } = this.props;
    const startOf = (index: number) =>
      sum(widths.slice(0, index)) - sum(widths.slice(0, hiddenCount));
    return this.children.map((layer, index) => {
      const resized = index > widths.length ? layer.value(dividerKey) : undefined;
      if (resized === undefined) {
        const x = startOf(index);
        const width = widths[index] ?? Math.max(0, size.width - x);
        return this.placeIn(size, layer, { width, height: size.height }, x, 0);
      }
      // The sidebar's lies in its margin. The other keeps clear of its column's scroll bar.
      const x = startOf(resized + 1) - (resized === 0 ? layer.size(size).width : 2);
      return this.placeIn(size, layer, size, x, 0);
    });
  }

  protected override paint(proposal: Proposal, size: Size): Item {
    const { environment, props } = this;
    const line = { width: 1 / environment.get(displayScaleKey), height: size.height };
    const color = resolveColor('separator', environment);
    const children = this.placements(proposal).flatMap((placement, index) => {
      const shown = present(this, placement, 0);
      if (!shown || index > props.widths.length) return shown ?? [];
      const { item } = shown;
      const isHidden = index < props.hiddenCount;
      const column = { ...shown, item: coverable(placement.layer.node, item.size, item, isHidden) };
      const x = isRightToLeft(environment) ? shown.x : shown.x + item.size.width - line.width;
      return index > 0 && index < props.widths.length
        ? [column, { ...shown, item: shape(this.lineKey, line, 'rectangle', color), x }]
        : column;
    });
    return group(size, children);
  }
}
