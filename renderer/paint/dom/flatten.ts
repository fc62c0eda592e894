import {
  addShifts,
  blursBackdrop,
  hasOwnPaintOrder,
  inPaintOrder,
  keyOfItem,
  Timeline,
  type Child,
  type Item,
  type ItemKey,
} from '../../display/index.js';
import { at, ORIGIN, type Point } from '../../values/index.js';
import { lookInside, type Look } from './look.js';

/** An item that gets an element, and where it comes to rest in the nearest element around it. */
export interface Entry extends Point {
  readonly item: Item;
  readonly key: ItemKey;
  readonly look: Look;
  /** How far it is from there over time. */
  readonly shift: Timeline<Point> | undefined;
  /** Whether it is surely narrower than that element. */
  readonly isNarrower: boolean;
  /** Set only where painting does not follow the order of reading. */
  rank: number | undefined;
}

function keyOf(item: Item, { hasInk }: Look): ItemKey | undefined {
  const isInk = item.kind === 'shape' || item.kind === 'drawing';
  const isUnseen =
    !hasInk || (item.kind === 'shape' && item.paint.alpha === 0 && !item.paintTimeline);
  return isInk && isUnseen && !blursBackdrop(item) ? undefined : keyOfItem(item);
}

/** Where a child that moves comes to rest, and how far it is from there over time. */
function toRest(x: number, y: number, shift: Timeline<Point>) {
  const last = shift.end < Infinity ? shift.last : ORIGIN;
  // So that the place is the same in each frame of a move.
  const round = (position: number) => Math.round(position * 2 ** 32) / 2 ** 32;
  return {
    x: round(x - shift.now.x + last.x),
    y: round(y - shift.now.y + last.y),
    shift: shift.map((by) => ({ x: by.x - last.x, y: by.y - last.y })),
  };
}

/** Snapping to pixels changes the difference of two widths by less than this. */
const SNAPPING = 2;

/** Lists what needs an element inside one of some width, in reading order. Groups that only hold positions dissolve. */
export function flatten(
  children: readonly Child[],
  origin: Point,
  outerLook: Look,
  width = 0,
): Entry[] {
  const walk = (order: (list: readonly Child[]) => readonly Child[]) => {
    const entries: Entry[] = [];
    const visit = (
      list: readonly Child[],
      left: number,
      top: number,
      inherited: Look,
      carried: Entry['shift'],
    ) => {
      for (const { item, x: ownX, y: ownY, shift: own } of order(list)) {
        const key = keyOf(item, inherited);
        const look = item.kind === 'group' ? lookInside(inherited, item) : inherited;
        const move = own && toRest(ownX, ownY, own);
        const x = left + (move?.x ?? ownX);
        const y = top + (move?.y ?? ownY);
        const shift = move ? addShifts(carried, move.shift) : carried;
        const isNarrower = item.size.width + SNAPPING < width;
        if (key) entries.push({ item, key, x, y, look, shift, isNarrower, rank: undefined });
        else if (item.kind === 'group') visit(item.children, x, y, look, shift);
      }
    };
    visit(children, origin.x, origin.y, outerLook, undefined);
    return entries;
  };

  const seen = { ownOrder: false };
  const entries = walk((list) => {
    seen.ownOrder ||= hasOwnPaintOrder(list);
    return list;
  });
  if (seen.ownOrder) {
    // Those that are painted in reading order share a rank. So a row that comes in restyles no other.
    const indices = new Map(entries.map(({ key }, index) => [key, index]));
    let [rank, last] = [0, -1];
    for (const { key } of walk(inPaintOrder)) {
      const index = indices.get(key) ?? 0;
      if (index < last) rank++;
      at(entries, (last = index)).rank = rank;
    }
  }
  return entries;
}
