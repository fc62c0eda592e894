import { hasOwnPaintOrder, inPaintOrder } from '../../display/build.js';
import type { Child, Item, ItemKey } from '../../display/items.js';
import type { Point } from '../../values/geometry.js';

/** An item that gets an element, and where it is in the nearest element around it. */
export interface Entry extends Point {
  readonly item: Item;
  readonly key: ItemKey;
  readonly opacity: number;
  /** Set only where painting does not follow the order of reading. */
  rank: number | undefined;
}

/** Lists what needs an element, in reading order. Groups that only hold positions dissolve. */
export function flatten(
  children: readonly Child[],
  origin: Point,
  opacity: number,
  keyOf: (item: Item) => ItemKey | undefined,
): Entry[] {
  const walk = (order: (list: readonly Child[]) => readonly Child[]) => {
    const entries: Entry[] = [];
    const visit = (list: readonly Child[], left: number, top: number, inherited: number) => {
      for (const { item, x, y } of order(list)) {
        const key = keyOf(item);
        const opacity = item.kind === 'group' ? inherited * (item.opacity ?? 1) : inherited;
        if (key) entries.push({ item, key, x: left + x, y: top + y, opacity, rank: undefined });
        else if (item.kind === 'group') visit(item.children, left + x, top + y, opacity);
      }
    };
    visit(children, origin.x, origin.y, opacity);
    return entries;
  };

  const seen = { ownOrder: false };
  const entries = walk((list) => {
    seen.ownOrder ||= hasOwnPaintOrder(list);
    return list;
  });
  if (seen.ownOrder) {
    const ranks = new Map(walk(inPaintOrder).map(({ key }, rank) => [key, rank]));
    for (const entry of entries) entry.rank = ranks.get(entry.key);
  }
  return entries;
}
