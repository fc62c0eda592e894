import {
  child,
  group,
  roundedBox,
  shape,
  wrap,
  type Child,
  type Item,
} from '../../renderer/display/index.js';
import { InputLayer } from '../../renderer/input/index.js';
import {
  insetProposal,
  outsetSize,
  SizingLayer,
  type Layer,
  type Placement,
} from '../../renderer/layout/index.js';
import {
  colorOf,
  displayScaleKey,
  equal,
  isRightToLeft,
  ORIGIN,
  Path,
  rectAt,
  resolveColor,
  resolveStyle,
  type EdgeInsets,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { wordsIn } from '../accessibility/semantics.js';
import { minRowHeightIn } from '../core/row-keys.js';
import { withEffect } from '../effects/with-effect.js';
import { SectionLayer } from '../groups/group-layers.js';
import { type ListStyle } from './keys.js';
import { CARD_RADIUS, ROW_INSETS, type RowRole } from './metrics.js';
import { extrasAround, paintAccessories, roomOn } from './row-extra.js';
import { hasRowBackgroundKey, rowInsetsKey } from './row-settings.js';

/** What a row's look takes from the rows around it. */
export interface RowPosition {
  readonly index: number;
  readonly count: number;
  readonly hasLineAbove: boolean;
  readonly hasLineBelow: boolean;
}

/** The layer of a view that is itself a control, and does not merely hold one. */
export function ownControlOf(layer: Layer | undefined): InputLayer | undefined {
  if (layer instanceof InputLayer && layer.setPressed) return layer as InputLayer;
  return layer && ownControlOf(layer.wrapped);
}

/** The row that a layer is, or goes around. */
export const rowIn = (layer: Layer | undefined): ListRowLayer | undefined =>
  layer instanceof ListRowLayer ? layer : layer && rowIn(layer.wrapped);

/** Goes around each view in a List: a row, a header or a footer. */
export class ListRowLayer extends SizingLayer<ListStyle> {
  static readonly rowPart = 'row';
  /** Whether its content has a cell for each column of a table. */
  readonly hasColumns: boolean = false;
  protected position: RowPosition = {
    index: 0,
    count: 1,
    hasLineAbove: false,
    hasLineBelow: false,
  };
  protected readonly keys = { fill: {}, highlight: {}, clip: {}, top: {}, bottom: {} };

  private content: Item | undefined = undefined;

  /** What was last painted in it, without its actions and accessories. */
  get words(): string {
    return wordsIn(this.content).join(' ');
  }

  get role(): RowRole {
    for (let node = this.node.parent; node?.base.isStructure; node = node.parent) {
      const { base } = node;
      if (base instanceof SectionLayer && base.props !== 'section') return base.props;
    }
    return 'row';
  }

  /** Its `aria-rowindex`. */
  get rowIndex(): number {
    return this.position.index + 1;
  }

  /** Called by the list, once it is laid out. */
  setPosition(position: RowPosition): void {
    if (equal(position, this.position)) return;
    this.position = position;
    this.repaint();
  }

  /** The first and the last row of a card have its corners. In a sidebar, each row has. */
  outline(size: Size): Path | 'rectangle' {
    if (this.props === 'sidebar') {
      const radius = Math.min(CARD_RADIUS, size.height / 2);
      return roundedBox(rectAt(ORIGIN, size), [radius, radius, radius, radius], 'circular');
    }
    const { index, count } = this.position;
    const [top, bottom] = [index === 0 ? CARD_RADIUS : 0, index === count - 1 ? CARD_RADIUS : 0];
    if (this.props === 'plain' || top + bottom === 0) return 'rectangle';
    const radii = [top, top, bottom, bottom] as const;
    return roundedBox(rectAt(ORIGIN, size), radii, 'continuous');
  }

  /** Gives the row its element. That has to lie around all that was added to the row. */
  describe(item: Item): Item {
    if (this.role !== 'row') return item;
    const describer = extrasAround(this).find((extra) => extra.describe !== undefined);
    if (describer?.describe) return describer.describe(item);
    // Only some rows are built, so a screen reader cannot count them.
    const { index, count } = this.position;
    const attributes = {
      role: 'listitem',
      'aria-posinset': `${index + 1}`,
      'aria-setsize': `${count}`,
    };
    return wrap(item.size, item, { element: { key: this, tag: 'div', attributes } });
  }

  protected get ownInsets(): EdgeInsets {
    return this.inner.value(rowInsetsKey) ?? ROW_INSETS[this.props][this.role];
  }

  private get insets(): EdgeInsets {
    const { ownInsets: own } = this;
    if (!this.outer) return own;
    const extras = extrasAround(this);
    return {
      ...own,
      leading: own.leading + roomOn('leading', extras),
      trailing: own.trailing + roomOn('trailing', extras),
    };
  }

  protected override innerProposal({ width }: Proposal): Proposal {
    return insetProposal({ width, height: undefined }, this.insets);
  }

  protected override measure(proposal: Proposal): Size {
    const { width, height } = outsetSize(super.measure(proposal), this.insets);
    const least = this.role === 'row' ? minRowHeightIn(this.node.base.environment) : 0;
    return { width: proposal.width ?? width, height: Math.max(least, height) };
  }

  protected override placeInner(proposal: Proposal): Placement {
    const { inner, insets } = this;
    const [size, offer] = [this.size(proposal), this.innerProposal(proposal)];
    const spare = size.height - outsetSize(inner.size(offer), insets).height;
    return this.placeIn(size, inner, offer, insets.leading, insets.top + spare / 2);
  }

  protected override paint(proposal: Proposal, size: Size): Item {
    const isRow = this.role === 'row';
    const content = this.clipToCard(super.paint(proposal, size), size);
    this.content = content;
    const children = [
      this.paintFill(size),
      this.paintHighlight(size),
      isRow && this.paintPressArea(size),
      content,
    ]
      .filter((item) => item !== undefined && item !== false)
      .map((item) => child(item));
    if (!isRow) return group(size, children);

    children.push(...paintAccessories(this, size, this.ownInsets));
    if (this.position.hasLineAbove) children.push(this.paintSeparator(size, 'top'));
    if (this.position.hasLineBelow) children.push(this.paintSeparator(size, 'bottom'));
    const item = group(size, children);
    return this.outer ? item : this.describe(item);
  }

  private paintHighlight(size: Size): Item | undefined {
    const style = extrasAround(this).find((extra) => extra.highlight)?.highlight;
    return style
      ? shape(
          this.keys.highlight,
          size,
          this.outline(size),
          colorOf(resolveStyle(style, this.environment)),
        )
      : undefined;
  }

  /** A card, or what hides the rows that pass under a pinned header. */
  protected paintFill(size: Size): Item | undefined {
    const isCard = this.props === 'grouped';
    if (this.props === 'sidebar' || this.role !== (isCard ? 'row' : 'header')) return undefined;
    if (isCard && this.inner.value(hasRowBackgroundKey)) return undefined;
    const color = isCard ? 'secondaryGroupedBackground' : 'background';
    const paint = this.fade('fill', resolveColor(color, this.environment));
    return shape(this.keys.fill, size, this.outline(size), paint);
  }

  /** Content with insets of its own may reach into the card's corners. */
  private clipToCard(content: Item | undefined, size: Size): Item | undefined {
    if (this.role !== 'row' || !this.inner.value(rowInsetsKey)) return content;
    return withEffect(this.keys.clip, size, content, { clip: this.outline(size) });
  }

  private paintPressArea(size: Size): Item | undefined {
    const responder = ownControlOf(this.inner);
    return responder && wrap(size, undefined, { responder });
  }

  private paintSeparator({ width, height }: Size, edge: 'top' | 'bottom'): Child {
    const { environment, ownInsets } = this;
    const insets = { ...this.insets, trailing: ownInsets.trailing };
    const size = {
      width: Math.max(0, width - insets.leading - insets.trailing),
      height: 1 / environment.get(displayScaleKey),
    };
    const line = shape(this.keys[edge], size, 'rectangle', resolveColor('separator', environment));
    const left = isRightToLeft(environment) ? insets.trailing : insets.leading;
    return child(
      wrap(size, line, { isInert: true }),
      left,
      edge === 'top' ? 0 : height - size.height,
    );
  }
}
