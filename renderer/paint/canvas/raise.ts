import {
  hasOwnTimeline,
  inPaintOrder,
  isBeyondCanvas,
  isFlattened,
  reachOf,
  sweptBy,
  wrap,
  type Child,
  type GroupItem,
  type Item,
  type ScrollItem,
} from '../../display/index.js';
import { rectsOverlap, unionRect, type Rect } from '../../values/index.js';

interface Raised {
  readonly item: Item;
  /** Holds all of the item that lies over the canvas. Left out if none of it does. */
  readonly area?: Rect;
}

const known = new WeakMap<Item, Raised>();

/**
 * Embedded elements, and all that the compositor moves, lie over the canvas, so nothing on it can cover them. This
 * marks what is painted later and overlaps one, to be painted with elements too.
 */
export const raiseOverElements = (item: Item): Item => raise(item).item;

function raise(item: Item): Raised {
  if (item.kind === 'embedded') return { item, area: item.bounds };
  if (isBeyondCanvas(item) || hasOwnTimeline(item)) return raiseWhole(item);
  if (item.kind !== 'group' && item.kind !== 'scroll') return { item };
  let raised = known.get(item);
  if (!raised) {
    raised = item.kind === 'group' ? raiseInGroup(item) : raiseInScroll(item);
    known.set(item, raised);
  }
  return raised;
}

const raiseWhole = (item: Item): Raised => ({
  item: wrap(item.size, item, { raised: 'wholly' }),
  area: reachOf(item),
});

/** An element may be scrolled to anywhere in the frame. */
function raiseInScroll(item: ScrollItem): Raised {
  const { content } = item;
  const inner = content && raise(content.item);
  if (!content || !inner?.area) return { item };
  return { item: { ...item, content: { ...content, item: inner.item } }, area: item.bounds };
}

function raiseInGroup(item: GroupItem): Raised {
  const replaced = new Map<Child, Child>();
  let area: Rect | undefined;
  for (const child of inPaintOrder(item.children)) {
    const covers = area && rectsOverlap(area, sweptBy(child, reachOf(child.item)));
    const inner = covers || child.shift ? raiseWhole(child.item) : raise(child.item);
    if (!inner.area) continue;
    replaced.set(child, { ...child, item: inner.item });
    const added = sweptBy(child, inner.area);
    area = area ? unionRect(area, added) : added;
  }
  if (!area) return { item };
  // One picture cannot be half on the canvas and half over it.
  if (isFlattened(item)) return raiseWhole(item);
  const children = item.children.map((child) => replaced.get(child) ?? child);
  const isMoved = (item.transform ?? item.pin) !== undefined;
  return { item: { ...item, children, raised: 'partly' }, area: isMoved ? reachOf(item) : area };
}
