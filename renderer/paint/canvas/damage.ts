import {
  child,
  childrenOf,
  inPaintOrder,
  isFlattened,
  type Child,
  type GroupItem,
  type Item,
  type PaintedRun,
  type TextItem,
} from '../../display/index.js';
import {
  encloses,
  equal,
  insetRect,
  intersectRect,
  isSameSize,
  moveRect,
  ORIGIN,
  rectAt,
  rectsTouch,
  unionRect,
  type Point,
  type Rect,
} from '../../values/index.js';
import { LETTER_REACH } from './draw.js';

/** Snapping and smoothing can take a shape this far out of its bounds, in points. */
const SNAPPING = 2;

/** How far the ink of an item may lie outside its bounds. */
const inkReachOf = (item: Item): number => (holdsText(item) ? LETTER_REACH : SNAPPING);

const holdsText = (item: Item): boolean =>
  item.kind === 'text' ||
  item.kind === 'scroll' ||
  childrenOf(item).some((each) => holdsText(each.item));

/** Whether each pixel of a group depends only on what its children paint at that very place. */
const isSeeThrough = (item: GroupItem) => !isFlattened(item) && !item.transform && !item.pin;

/** Whether two items show their children in the same way, so that only those need comparing. */
function isSameHolder(a: Item, b: Item): boolean {
  if (a.kind === 'scroll' && b.kind === 'scroll') {
    return a.isClipped === b.isClipped && equal(a.size, b.size);
  }
  if (a.kind !== 'group' || b.kind !== 'group' || !isSeeThrough(a) || !isSeeThrough(b))
    return false;
  const isSameClip =
    (a.clip ?? b.clip) === undefined ||
    equal([a.clip, a.eoFill, a.size], [b.clip, b.eoFill, b.size]);
  return isSameClip && a.opacity === b.opacity && a.blendMode === b.blendMode;
}

/** How far down two texts look the same. One that grows at its end keeps most of its lines. */
function heightAlike(a: TextItem, b: TextItem): number {
  const hasFarInk = ({ bounds, size }: TextItem) => !isSameSize(bounds, size);
  if (a.lines.length < 8 || hasFarInk(a) || hasFarInk(b) || !equal(a.rules, b.rules)) return 0;
  const isSame = (run: PaintedRun, other: PaintedRun | undefined) =>
    run.font === other?.font && equal({ ...run, font: 0 }, { ...other, font: 0 });
  const first = a.runs.findIndex((run, index) => !isSame(run, b.runs[index]));
  const count = first < 0 ? a.runs.length : first;
  const changed = [...a.runs.slice(count), ...b.runs.slice(count)];
  return changed.reduce(
    (top, { y, rise, font }) => Math.min(top, y - rise - 1.5 * font.size),
    Infinity,
  );
}

/** The canvas shows nothing of what elements show. */
const onCanvas = (shown: Child | undefined) =>
  shown?.item.kind === 'group' && shown.item.raised === 'wholly' ? undefined : shown;

class Damage {
  area: Rect | undefined = undefined;

  /** The children's positions run from `origin`. */
  compare(old: Child | undefined, fresh: Child | undefined, origin: Point, visible: Rect): void {
    const before = onCanvas(old);
    const after = onCanvas(fresh);
    const isInPlace = before && after && before.x === after.x && before.y === after.y;
    if (isInPlace && before.item === after.item) return;
    if (this.area && encloses(this.area, visible)) return;
    if (isInPlace && isSameHolder(before.item, after.item)) {
      this.compareInside(
        before.item,
        after.item,
        { x: origin.x + after.x, y: origin.y + after.y },
        visible,
      );
    } else if (isInPlace && before.item.kind === 'text' && after.item.kind === 'text') {
      const same = Math.min(heightAlike(before.item, after.item), after.item.size.height);
      const changed =
        same > 0
          ? intersectRect(visible, { ...visible, y: origin.y + after.y + same, height: Infinity })
          : visible;
      this.add(before, origin, changed);
      this.add(after, origin, changed);
    } else {
      if (before) this.add(before, origin, visible);
      if (after) this.add(after, origin, visible);
    }
  }

  private compareInside(before: Item, after: Item, origin: Point, outer: Rect): void {
    const isClipped = after.kind === 'scroll' && after.isClipped;
    const visible = isClipped
      ? intersectRect(outer, insetRect(rectAt(origin, after.size), -SNAPPING))
      : outer;
    const inSight = (item: Item) =>
      inPaintOrder(childrenOf(item)).filter((each) => rectsTouch(inkOf(each, origin), visible));
    const old = inSight(before);
    const fresh = inSight(after);
    for (let index = 0; index < Math.max(old.length, fresh.length); index++) {
      this.compare(old[index], fresh[index], origin, visible);
    }
  }

  private add(shown: Child, origin: Point, visible: Rect): void {
    const ink = intersectRect(inkOf(shown, origin), visible);
    if (ink.width > 0 && ink.height > 0) this.area = this.area ? unionRect(this.area, ink) : ink;
  }
}

const inkOf = ({ item, x, y }: Child, origin: Point) =>
  insetRect(moveRect(item.bounds, origin.x + x, origin.y + y), -inkReachOf(item));

/** A rectangle around all that looks different in two items, within what is visible. */
export function damageBetween(
  before: Item | undefined,
  after: Item | undefined,
  visible: Rect,
): Rect | undefined {
  const damage = new Damage();
  damage.compare(before && child(before), after && child(after), ORIGIN, visible);
  return damage.area;
}
