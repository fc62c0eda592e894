import { child, type Child, type Item } from '../../display/index.js';
import {
  at,
  displayScaleKey,
  rectAt,
  rectsTouch,
  roundToPixel,
  type Point,
  type Rect,
} from '../../values/index.js';
import type { Layer } from '../layer.js';
import type { Placement } from '../placement.js';
import { present } from '../presence.js';
import { noteMove } from '../shown-frame.js';
import type { Chunk } from './chunker.js';
import { skippableGroup } from './skippable-group.js';

/** Closer than this, a view is where it was. Yoga's 32 bits account for so much. */
const SAME_PLACE = 1e-3;

/** How a chunk looked when it was last painted. */
interface Painting {
  readonly shown: Child;
  readonly placements: readonly Placement[];
  readonly items: readonly (Item | undefined)[];
  /** Whether a view was on its way to its place, or coming in. */
  readonly wasMoving: boolean;
}

/** A few neighbours in a long list, which are painted, kept and moved as one. */
export class RowChunk implements Chunk<Placement> {
  members: readonly Placement[] = [];
  shown: Child | undefined = undefined;
  private painting: Painting | undefined = undefined;
  private isWaiting = false;

  constructor(private readonly container: Layer) {}

  /** Follows a change. What is near is painted at once, and the rest may wait for the backlog. */
  update(near: Rect): void {
    const { painting } = this;
    this.isWaiting = false;
    if (!painting) {
      if (this.touches(near) || this.claim()) this.paint();
      return;
    }
    // With other views than before it cannot wait, or they would be shown twice.
    if (!this.hasSameViews(painting)) {
      this.paint();
      return;
    }
    const shift = this.shiftFrom(painting);
    // During an animation, what is near is painted even if it has only moved, so that it can glide.
    const isDue =
      !painting.wasMoving && this.looksAs(painting, shift)
        ? this.container.node.tree.animator.isActive && this.touches(near)
        : this.touches(near) || this.claim();
    if (isDue) this.paint();
    else this.move(painting.shown, shift);
  }

  /** For a frame in which nothing has changed, but the backlog allows more. */
  catchUp(): void {
    if (this.isWaiting && this.claim()) this.paint();
  }

  private claim(): boolean {
    const { container } = this;
    this.isWaiting = !container.node.tree.backlog.claim(container, this.painting !== undefined);
    return !this.isWaiting;
  }

  private paint(): void {
    const { members: placements, container } = this;
    const children = placements.flatMap((placement) => present(container, placement, 0) ?? []);
    const items = placements.map(({ layer, proposal }) => layer.display(proposal));
    this.shown = skippableGroup(this, children);
    const wasMoving = placements.some(({ layer }) => layer.motion !== undefined);
    this.painting = { shown: this.shown, placements, items, wasMoving };
  }

  private move({ item, x, y }: Child, shift: Point): void {
    const next = child(item, x + shift.x, y + shift.y);
    if (next.x !== this.shown?.x || next.y !== this.shown.y) this.members.forEach(noteMove);
    this.shown = next;
  }

  private touches(area: Rect): boolean {
    return this.members.some((placement) => rectsTouch(rectAt(placement, placement.size), area));
  }

  private hasSameViews({ placements }: Painting): boolean {
    return (
      placements.length === this.members.length &&
      this.members.every(({ layer }, index) => layer === placements[index]?.layer)
    );
  }

  /** In whole pixels, so that what is inside lies on their grid as it did. */
  private shiftFrom({ placements }: Painting): Point {
    const scale = this.container.environment.get(displayScaleKey);
    const before = at(placements, 0);
    const now = at(this.members, 0);
    return { x: roundToPixel(now.x - before.x, scale), y: roundToPixel(now.y - before.y, scale) };
  }

  private looksAs({ placements, items }: Painting, shift: Point): boolean {
    return this.members.every(({ layer, proposal, x, y }, index) => {
      const old = at(placements, index);
      return (
        Math.abs(old.x + shift.x - x) < SAME_PLACE &&
        Math.abs(old.y + shift.y - y) < SAME_PLACE &&
        layer.isDisplayedAs(proposal, items[index])
      );
    });
  }
}
