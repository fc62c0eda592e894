import type { ReactElement } from 'react';
import { wrap, type Item } from '../../renderer/display/index.js';
import { focusRingOf, Layer, SizingLayer, type Placement } from '../../renderer/layout/index.js';
import { largest, sum, type Proposal, type Size } from '../../renderer/values/index.js';
import type { Attributes } from '../accessibility/semantics.js';
import { defineModifier, type ContainerProps } from '../core/modifier.js';
import { minRowHeightIn } from '../core/row-keys.js';
import { useView } from '../core/use-view.js';
import { CELL_INSET, columnRangesKey, columnWidths } from './column-widths.js';
import type { ColumnAlignment } from './table-column.js';

/** Above and below the content of a cell. */
const VERTICAL_INSET = 4;

const SHARES = { leading: 0, center: 0.5, trailing: 1 };

/** Gives each child a column, and all of them the height of the tallest. */
class CellsLayer extends Layer {
  override get children(): readonly Layer[] {
    return this.node.subviews;
  }

  protected measure(proposal: Proposal): Size {
    const widths = this.widthsFor(proposal);
    const heights = this.children.map(
      (cell, index) => cell.size({ width: widths[index], height: undefined }).height,
    );
    return {
      width: proposal.width ?? sum(widths),
      height: largest(heights, minRowHeightIn(this.environment)),
    };
  }

  protected override arrange(proposal: Proposal, size: Size): Placement[] {
    const widths = this.widthsFor(proposal);
    return this.children.map((cell, index) =>
      this.placeIn(
        size,
        cell,
        { width: widths[index], height: size.height },
        sum(widths.slice(0, index)),
        0,
      ),
    );
  }

  private widthsFor({ width }: Proposal): number[] {
    return columnWidths(this.environment.get(columnRangesKey), width);
  }
}

/** Holds one view for each column. */
export const Cells = ({ modifiers, children }: ContainerProps): ReactElement =>
  useView('Table', modifiers).render(CellsLayer, undefined, children);

interface CellProps {
  readonly alignment: ColumnAlignment;
  /** Left out for the label in a header, which has its element further out. */
  readonly attributes: Attributes | undefined;
}

/** Takes the size that it is proposed, and aligns its view in that. */
class CellLayer extends SizingLayer<CellProps> {
  protected override innerProposal({ width }: Proposal): Proposal {
    return {
      width: width === undefined ? width : Math.max(0, width - 2 * CELL_INSET),
      height: undefined,
    };
  }

  protected override measure(proposal: Proposal): Size {
    const { width, height } = super.measure(proposal);
    return {
      width: proposal.width ?? width + 2 * CELL_INSET,
      height: proposal.height ?? height + 2 * VERTICAL_INSET,
    };
  }

  protected override placeInner(proposal: Proposal): Placement {
    const [size, offer] = [this.size(proposal), this.innerProposal(proposal)];
    const { width, height } = this.inner.size(offer);
    const x = CELL_INSET + (size.width - 2 * CELL_INSET - width) * SHARES[this.props.alignment];
    return this.placeIn(size, this.inner, offer, x, (size.height - height) / 2);
  }

  protected override paint(proposal: Proposal, size: Size): Item | undefined {
    const [{ attributes }, content] = [this.props, super.paint(proposal, size)];
    if (!attributes) return content;
    return wrap(size, content, {
      element: { key: this, tag: 'div', attributes, focusRing: focusRingOf(this) },
    });
  }
}

/** With the index of a column, the view is a cell to assistive technology too. */
export const inCell = defineModifier(
  'Table',
  (chain, alignment: ColumnAlignment, index?: number) => {
    const attributes =
      index === undefined
        ? undefined
        : { role: 'gridcell', tabindex: '-1', 'aria-colindex': String(index + 1) };
    chain.wrap(CellLayer, { alignment, attributes });
  },
);
