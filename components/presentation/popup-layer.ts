import { ignoreSecondClick } from '../../renderer/input/index.js';
import {
  Layer,
  locate,
  place,
  transformBetween,
  type Observer,
  type Placement,
} from '../../renderer/layout/index.js';
import { ViewNode } from '../../renderer/tree/index.js';
import {
  centerOf,
  clamp,
  equal,
  isRightToLeft,
  ORIGIN,
  rectAt,
  rectContains,
  takeProposal,
  transformRect,
  UNSPECIFIED,
  ZERO_SIZE,
  type Point,
  type Proposal,
  type Rect,
  type Size,
} from '../../renderer/values/index.js';
import { findScroller } from '../scrolling/find-scrollers.js';
import { hostInsetsKey } from './keys.js';

/** The room between a popup's edge and its items. */
export const CARD_PADDING = 8;

const MARGIN = 8;
const GAP = 6;
const WIDTHS = { least: 220, most: 360, ofList: 320 };
/** With less room than this on both sides of its anchor, a popup lies over it. */
const LEAST_HEIGHT = 120;

export interface Anchoring {
  /** A node in the slot of a modifier on the view that opened the popup. */
  readonly source: () => ViewNode | null;
  readonly kind: 'menu' | 'submenu' | 'popover' | 'suggestions';
  /** A view under that one, which must stay in sight too. */
  readonly clears?: () => ViewNode | null | undefined;
  /** A point in that view to open at, in place of its edge. */
  readonly point?: Point | undefined;
}

function idealWidth(card: Layer, kind: Anchoring['kind'], anchor: Rect): number {
  if (kind === 'suggestions') return Math.max(anchor.width, WIDTHS.least);
  const own = card.size(UNSPECIFIED).width;
  if (kind !== 'popover') return clamp(own, WIDTHS.least, WIDTHS.most);
  // A list would be as narrow as its first row.
  const isList = findScroller(card)?.scrolls('vertical') === true && own < WIDTHS.ofList;
  return isList ? card.size({ width: WIDTHS.ofList, height: undefined }).width : own;
}

/** Takes all the room, and puts its one child next to the view that opened it. */
export class PopupLayer extends Layer<Anchoring> implements Observer {
  override readonly observer = this;
  private surroundings = { anchor: rectAt(ORIGIN, ZERO_SIZE), bounds: rectAt(ORIGIN, ZERO_SIZE) };

  override get children(): readonly Layer[] {
    return this.node.subviews;
  }

  adjust(): boolean {
    const source = this.props.source()?.container?.parent;
    const [anchor, size] = [source && locate(source)?.size, locate(this)?.size];
    if (!source || !anchor || !size) return false;
    const { point } = this.props;
    const frame = transformRect(
      point ? rectAt(point, ZERO_SIZE) : rectAt(ORIGIN, anchor),
      transformBetween(source, this),
    );
    const surroundings = { anchor: this.withCleared(frame), bounds: this.usablePartOf(size) };
    if (equal(surroundings, this.surroundings)) return false;
    const isOpening = this.surroundings.bounds.width === 0;
    this.surroundings = surroundings;
    this.invalidate();
    const coversAnchor = (card: Placement) =>
      rectContains(rectAt(card, card.size), centerOf(surroundings.anchor));
    if (isOpening && this.arrange().some(coversAnchor)) ignoreSecondClick();
    return true;
  }

  protected measure(proposal: Proposal): Size {
    return takeProposal(proposal);
  }

  protected override arrange(): Placement[] {
    const { anchor, bounds } = this.surroundings;
    return this.children.map((layer) => {
      const { kind } = this.props;
      const width = Math.min(idealWidth(layer, kind, anchor), bounds.width);
      const beside = kind === 'submenu' ? this.placeBeside(layer, width) : undefined;
      const { proposal, size, x, y } = beside ?? this.placeBelowOrAbove(layer, width);
      return place(
        layer,
        proposal,
        clamp(x, bounds.x, bounds.x + bounds.width - width),
        clamp(y, bounds.y, bounds.y + bounds.height - size.height),
      );
    });
  }

  private withCleared(anchor: Rect): Rect {
    const layer = this.props.clears?.()?.outermost;
    const size = layer && locate(layer)?.size;
    if (!size?.height || !layer) return anchor;
    const { y, height } = transformRect(rectAt(ORIGIN, size), transformBetween(layer, this));
    return { ...anchor, height: Math.max(anchor.height, y + height - anchor.y) };
  }

  /** On the trailing side if there is room, else on the leading one if there is. */
  private placeBeside(layer: Layer, width: number): Placement | undefined {
    const { anchor, bounds } = this.surroundings;
    const sides = [anchor.x + anchor.width, anchor.x - width];
    if (isRightToLeft(this.environment)) sides.reverse();
    const x = sides.find((side) => side >= bounds.x && side + width <= bounds.x + bounds.width);
    if (x === undefined) return undefined;
    return place(layer, { width, height: bounds.height }, x, anchor.y - CARD_PADDING);
  }

  private placeBelowOrAbove(layer: Layer, width: number): Placement {
    const { anchor, bounds } = this.surroundings;
    const under = anchor.y + anchor.height + GAP;
    const [below, above] = [bounds.y + bounds.height - under, anchor.y - GAP - bounds.y];
    const isBelow = layer.size({ width, height: undefined }).height <= below || below >= above;
    const side = isBelow ? below : above;
    const isPopover = this.props.kind === 'popover';
    const mayCover = side < LEAST_HEIGHT && this.props.kind !== 'suggestions';
    const room = mayCover ? bounds.height : Math.min(side, bounds.height);
    const offer = {
      width,
      height: isPopover ? Math.min(room, layer.size({ width, height: undefined }).height) : room,
    };
    const opensRight = centerOf(anchor).x <= centerOf(bounds).x;
    const x = isPopover
      ? centerOf(anchor).x - width / 2
      : opensRight
        ? anchor.x
        : anchor.x + anchor.width - width;
    return place(layer, offer, x, isBelow ? under : anchor.y - GAP - layer.size(offer).height);
  }

  /** What is safe, and clear of the edges. */
  private usablePartOf(room: Size): Rect {
    const { top, leading, bottom, trailing } = this.environment.get(hostInsetsKey);
    const safe = {
      x: (isRightToLeft(this.environment) ? trailing : leading) + MARGIN,
      y: top + MARGIN,
      width: room.width - leading - trailing - 2 * MARGIN,
      height: room.height - top - bottom - 2 * MARGIN,
    };
    return safe.width > 0 && safe.height > 0 ? safe : rectAt(ORIGIN, room);
  }
}
