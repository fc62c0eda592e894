import { child, type Child } from '../../display/index.js';
import { at } from '../../values/index.js';
import type { Chunk } from './chunker.js';
import { skippableGroup } from './skippable-group.js';

/** Chunks move by whole pixels, so only the rounding of sums sets their moves apart. */
const SAME_MOVE = 1e-7;

/** A chunk, or a group of them. */
export interface Part {
  readonly shown: Child | undefined;
}

/** Neighbouring parts. When a row above them grows, a painter moves this, and not each of them. */
export class ChunkGroup implements Chunk<Part>, Part {
  members: readonly Part[] = [];
  shown: Child | undefined = undefined;
  private last: { shown: Child; children: readonly Child[] } | undefined = undefined;

  /** Call once the members are up to date. */
  update(): void {
    const children = shownIn(this.members);
    if (children.length === 0) this.shown = undefined;
    else this.shown = this.movedTo(children) ?? this.paint(children);
  }

  private paint(children: readonly Child[]): Child {
    this.last = { shown: skippableGroup(this, children), children };
    return this.last.shown;
  }

  /** The last look in a new place, if these are the same children and have all moved alike. */
  private movedTo(children: readonly Child[]): Child | undefined {
    const { last } = this;
    if (last?.children.length !== children.length) return undefined;
    const dx = at(children, 0).x - at(last.children, 0).x;
    const dy = at(children, 0).y - at(last.children, 0).y;
    const isSame = children.every(({ item, x, y }, index) => {
      const old = at(last.children, index);
      return item === old.item && Math.abs(old.x + dx - x) + Math.abs(old.y + dy - y) < SAME_MOVE;
    });
    return isSame ? child(last.shown.item, last.shown.x + dx, last.shown.y + dy) : undefined;
  }
}

export const shownIn = (parts: readonly Part[]): Child[] =>
  parts.map(({ shown }) => shown).filter((each) => each !== undefined);
