import { noteMove, present } from '../animation/presence.js';
import { child, group } from '../display/build.js';
import type { Child, GroupItem, Item } from '../display/items.js';
import { displayScaleKey } from '../environment/keys.js';
import {
  insetRect,
  ORIGIN,
  rectAt,
  rectsTouch,
  ZERO_SIZE,
  type Point,
  type Rect,
  type Size,
} from '../values/geometry.js';
import { at } from '../values/lists.js';
import { roundToPixel } from '../values/numbers.js';
import { invert, transformRect } from '../values/transform.js';
import type { Layer } from './layer.js';
import { findAncestor, locate, transformTo } from './locate.js';
import type { Placement } from './placement.js';

const PIECE = 16;

/** Closer than this, a view is where it was. Yoga's 32 bits account for so much. */
const SAME_PLACE = 1e-3;

/** A run of neighbours that is painted, kept and moved as one. It is its own item's key. */
class Piece {
  placements: Placement[] = [];
  painted:
    | { item: GroupItem; origin: Point; placements: Placement[]; items: (Item | undefined)[] }
    | undefined;
}

/** What is seen of a layer through the nearest scroll view, and half as much again all round. */
export function surroundingsOf(layer: Layer): Rect | undefined {
  const scroller = findAncestor(layer, (each) => each.viewport !== undefined);
  const size = scroller && locate(scroller)?.size;
  const inverse = size && invert(transformTo(layer, scroller));
  if (!inverse) return undefined;
  const margin = Math.max(size.width, size.height) / 2;
  return transformRect(insetRect(rectAt(ORIGIN, size), -margin), inverse);
}

/**
 * Paints the many children of a container in a scroll view. Those near the screen are always up to
 * date. The others keep their last look, or have none, until the backlog gets to them.
 */
export class LongList {
  private readonly pieceOf = new WeakMap<Layer, Piece>();
  private pieces: Piece[] = [];
  private dealt: readonly Placement[] | undefined;

  constructor(private readonly container: Layer) {}

  paint(placements: readonly Placement[], size: Size, near: Rect): Item {
    if (placements !== this.dealt) this.deal(placements);
    return group(
      size,
      this.pieces.flatMap((piece) => this.show(piece, near) ?? []),
    );
  }

  /** A view stays in its piece, so that inserting one does not disturb all those after it. */
  private deal(placements: readonly Placement[]): void {
    const pieces = new Set<Piece>();
    let current: Piece | undefined;
    for (const placement of placements) {
      const own = this.pieceOf.get(placement.layer);
      const hasRoom = current && current.placements.length < (own === current ? 2 : 1) * PIECE;
      if (!current || !hasRoom || (own && !pieces.has(own))) {
        current = own && !pieces.has(own) ? own : new Piece();
        current.placements = [];
        pieces.add(current);
      }
      current.placements.push(placement);
      if (own !== current) this.pieceOf.set(placement.layer, current);
    }
    this.pieces = [...pieces];
    this.dealt = placements;
  }

  private show(piece: Piece, near: Rect): Child | undefined {
    const { container } = this;
    const { animator, backlog } = container.node.tree;
    const { placements, painted } = piece;
    const isNear = () =>
      placements.some(({ x, y, size }) => rectsTouch(rectAt({ x, y }, size), near));
    const hasSameViews =
      painted?.placements.length === placements.length &&
      placements.every(({ layer }, index) => layer === at(painted.placements, index).layer);
    if (!hasSameViews) {
      // A piece with other views than before cannot wait: they would be shown twice.
      return painted || isNear() || backlog.claim(container) ? this.repaint(piece) : undefined;
    }

    const scale = container.environment.get(displayScaleKey);
    const [before, now] = [at(painted.placements, 0), at(placements, 0)];
    const [dx, dy] = [roundToPixel(now.x - before.x, scale), roundToPixel(now.y - before.y, scale)];
    const isCurrent = placements.every(({ layer, proposal, x, y }, index) => {
      const old = at(painted.placements, index);
      const isInPlace =
        Math.abs(old.x + dx - x) < SAME_PLACE && Math.abs(old.y + dy - y) < SAME_PLACE;
      return isInPlace && layer.isDisplayedAs(proposal, painted.items[index]);
    });
    // What is near is also painted when it has only moved, so that its views can animate.
    const isDue = isCurrent
      ? (dx !== 0 || dy !== 0 || animator.isActive) && isNear()
      : isNear() || backlog.claim(container);
    if (isDue) return this.repaint(piece);
    if (dx !== 0 || dy !== 0) for (const placement of placements) noteMove(placement);
    return child(painted.item, painted.origin.x + dx, painted.origin.y + dy);
  }

  private repaint(piece: Piece): Child {
    const { placements } = piece;
    const { x, y } = at(placements, 0);
    const children = placements.flatMap((placement) => {
      const shown = present(this.container, placement, 0);
      return shown ? child(shown.item, shown.x - x, shown.y - y) : [];
    });
    const item = group(ZERO_SIZE, children, { key: piece });
    const items = placements.map(({ layer, proposal }) => layer.display(proposal));
    piece.painted = { item, origin: { x, y }, placements, items };
    return child(item, x, y);
  }
}
