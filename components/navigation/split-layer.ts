import { group, shape, type Item } from '../../renderer/display/index.js';
import { Layer, present, type Placement } from '../../renderer/layout/index.js';
import {
  at,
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

/** Columns side by side, with a line between each two. */
export class SplitLayer extends Layer<SplitOptions> {
  private readonly lineKeys = [{}, {}, {}];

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
    return this.children.map((layer, index) => {
      const x = sum(widths.slice(0, index)) - sum(widths.slice(0, hiddenCount));
      return this.placeIn(
        size,
        layer,
        { width: widths[index] ?? Math.max(0, size.width - x), height: size.height },
        x,
        0,
      );
    });
  }

  protected override paint(proposal: Proposal, size: Size): Item {
    const { environment, props } = this;
    const line = { width: 1 / environment.get(displayScaleKey), height: size.height };
    const color = resolveColor('separator', environment);
    const children = this.placements(proposal).flatMap((placement, index) => {
      const shown = present(this, placement, 0);
      if (!shown) return [];
      const { width } = shown.item.size;
      const column = {
        ...shown,
        item: coverable(
          placement.layer.node,
          shown.item.size,
          shown.item,
          index < props.hiddenCount,
        ),
      };
      const x = isRightToLeft(environment) ? shown.x : shown.x + width - line.width;
      return index < props.widths.length
        ? [column, { ...shown, item: shape(at(this.lineKeys, index), line, 'rectangle', color), x }]
        : column;
    });
    return group(size, children);
  }
}
