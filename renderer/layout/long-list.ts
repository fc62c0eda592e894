import { noteMove, present } from '../animation/presence.js';
import { boundsOf, child, group } from '../display/build.js';
import type { Child, GroupItem, Item } from '../display/items.js';
import { displayScaleKey } from '../environment/keys.js';
import {
  insetRect,
  moveRect,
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

const PIECE = 8;

/** Closer than this, a view is where it was. Yoga's 32 bits account for so much. */
const SAME_PLACE = 1e-3;

/** A run of neighbours that is painted, kept and moved as one. It is its own item's key. */
class Piece {
  placements: Placement[] = [];
  painted:
    | { item: GroupItem; origin: Point; placements: Placement[]; items: (Item | undefined)[] }
    | undefined;
  shown: Child | undefined;
  isWaiting = false;
}

const shifted = (children: readonly Child[], left: number, top: number) =>
  children.map(({ item, x, y }) => child(item, x - left, y - top));

/** What is seen of a layer through the nearest scroll view, and a quarter as much again all round. */
export function surroundingsOf(layer: Layer): Rect | undefined {
  const scroller = findAncestor(layer, (each) => each.viewport !== undefined);
  const size = scroller && locate(scroller)?.size;
  const inverse = size && invert(transformTo(layer, scroller));
  if (!inverse) return undefined;
  const margin = Math.max(size.width, size.height) / 4;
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
    const isUnchanged = this.container.node.tree.backlog.soleTask === this.container;
    if (placements !== this.dealt) this.deal(placements);
    const children = [];
    for (const piece of this.pieces) {
      if (!isUnchanged || (piece.isWaiting && this.claim(piece))) {
        piece.shown = isUnchanged ? this.repaint(piece) : this.show(piece, near);
      }
      if (piece.shown) children.push(piece.shown);
    }
    return group(size, children);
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
    const { animator } = container.node.tree;
    piece.isWaiting = false;
    const { placements, painted } = piece;
    const isNear = () =>
      placements.some(({ x, y, size }) => rectsTouch(rectAt({ x, y }, size), near));
    const hasSameViews =
      painted?.placements.length === placements.length &&
      placements.every(({ layer }, index) => layer === at(painted.placements, index).layer);
    if (!hasSameViews) {
      // A piece with other views than before cannot wait: they would be shown twice.
      return painted || isNear() || this.claim(piece) ? this.repaint(piece) : undefined;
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
      : isNear() || this.claim(piece);
    if (isDue) return this.repaint(piece);
    if (dx !== 0 || dy !== 0) for (const placement of placements) noteMove(placement);
    return child(painted.item, painted.origin.x + dx, painted.origin.y + dy);
  }

  private claim(piece: Piece): boolean {
    const { container } = this;
    piece.isWaiting = !container.node.tree.backlog.claim(container, piece.painted !== undefined);
    return !piece.isWaiting;
  }

  private repaint(piece: Piece): Child {
    const { placements } = piece;
    const shown = placements.flatMap((placement) => present(this.container, placement, 0) ?? []);
    const [left, top] = [at(placements, 0).x, at(placements, 0).y];
    const bounds = moveRect(boundsOf(ZERO_SIZE, shifted(shown, left, top)), left, top);
    const { x, y, width, height } = bounds;
    const item = group({ width, height }, shifted(shown, x, y), { key: piece, isSkippable: true });
    const items = placements.map(({ layer, proposal }) => layer.display(proposal));
    piece.painted = { item, origin: { x, y }, placements, items };
    return child(item, x, y);
  }
}
