import {
  blursBackdrop,
  hasOwnPaintOrder,
  inPaintOrder,
  keyOfItem,
  type Child,
  type Item,
  type ItemKey,
} from '../../display/index.js';
import type { Point } from '../../values/index.js';
import { lookInside, type Look } from './look.js';

/** An item that gets an element, and where it is in the nearest element around it. */
export interface Entry extends Point {
  readonly item: Item;
  readonly key: ItemKey;
  readonly look: Look;
  /** Set only where painting does not follow the order of reading. */
  rank: number | undefined;
}

function keyOf(item: Item, { hasInk }: Look): ItemKey | undefined {
  const isInk = item.kind === 'shape' || item.kind === 'drawing';
  const isUnseen = !hasInk || (item.kind === 'shape' && item.paint.alpha === 0);
  return isInk && isUnseen && !blursBackdrop(item) ? undefined : keyOfItem(item);
}

/** Lists what needs an element, in reading order. Groups that only hold positions dissolve. */
export function flatten(children: readonly Child[], origin: Point, outerLook: Look): Entry[] {
  const walk = (order: (list: readonly Child[]) => readonly Child[]) => {
    const entries: Entry[] = [];
    const visit = (list: readonly Child[], left: number, top: number, inherited: Look) => {
      for (const { item, x, y } of order(list)) {
        const key = keyOf(item, inherited);
        const look = item.kind === 'group' ? lookInside(inherited, item) : inherited;
        if (key) entries.push({ item, key, x: left + x, y: top + y, look, rank: undefined });
        else if (item.kind === 'group') visit(item.children, left + x, top + y, look);
      }
    };
    visit(children, origin.x, origin.y, outerLook);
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
