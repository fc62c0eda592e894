import {
  cutToConvex,
  encloses,
  moveRect,
  ORIGIN,
  Path,
  rectAt,
  rectsOverlap,
  unionRect,
  type Point,
  type Rect,
} from '../values/index.js';
import { isIsolated } from './blending.js';
import { child, group, inPaintOrder, wrap } from './build.js';
import type { Child, GroupItem, Item, ItemKey } from './items.js';
import { addShifts, fading } from './moving.js';
import { shape, type Outline, type ShapeItem } from './shape-item.js';
import { Timeline } from './timeline.js';

/** Materials make what shines through them more vivid. */
export const BACKDROP_SATURATION = 1.8;

export const blursBackdrop = (item: Item): item is ShapeItem =>
  item.kind === 'shape' && item.paint.backdropBlur !== undefined;

/** A material, and where it lies. */
interface Pane extends Point {
  readonly item: ShapeItem;
  readonly opacity: Timeline<number>;
  readonly shift?: Timeline<Point> | undefined;
}

const OPAQUE = Timeline.still(1);

interface Lifted {
  readonly panes: readonly Pane[];
  /** The item, with the materials' tints but without their blurs. */
  readonly rest: Item;
}

const known = new WeakMap<Item, Lifted | undefined>();

function lift(item: Item): Lifted | undefined {
  if (blursBackdrop(item)) {
    const rest = { ...item, paint: { ...item.paint, backdropBlur: undefined } };
    return { panes: [{ ...ORIGIN, item, opacity: OPAQUE }], rest };
  }
  if (item.kind !== 'group' || isIsolated(item) || item.pin) return undefined;
  if (!known.has(item))
    known.set(item, liftChildren(item, item.opacityTimeline ?? Timeline.still(item.opacity ?? 1)));
  return known.get(item);
}

/** A material over one of its siblings stays, since it has to blur that.  */
function liftChildren(
  item: GroupItem,
  opacity = OPAQUE,
): (Lifted & { rest: GroupItem }) | undefined {
  const panes: Pane[] = [];
  const rests = new Map<Child, Child>();
  let painted: Rect | undefined;
  for (const each of inPaintOrder(item.children)) {
    const bounds = moveRect(each.item.bounds, each.x, each.y);
    const inner = painted && rectsOverlap(painted, bounds) ? undefined : lift(each.item);
    painted = painted ? unionRect(painted, bounds) : bounds;
    if (!inner) continue;
    rests.set(each, { ...each, item: inner.rest });
    for (const pane of inner.panes)
      panes.push({
        ...pane,
        x: each.x + pane.x,
        y: each.y + pane.y,
        opacity: opacity.combine(pane.opacity, (outer, own) => outer * own),
        shift: each.shift ? addShifts(pane.shift, each.shift) : pane.shift,
      });
  }
  if (panes.length === 0) return undefined;
  return {
    panes,
    rest: { ...item, children: item.children.map((each) => rests.get(each) ?? each) },
  };
}

function pathOf(outline: Outline, frame: Rect): Path {
  if (outline === 'rectangle') return new Path().addRect(frame);
  return outline === 'ellipse' ? new Path().addEllipse(frame) : outline.offsetBy(frame);
}

/** As much of a pane's outline as a group shows once it is at rest, in the pane's own coordinates. */
function shownPart({ item, x, y, shift }: Pane, { clip, eoFill, size }: GroupItem) {
  const [now, last] = shift ? [shift.now, shift.last] : [ORIGIN, ORIGIN];
  const origin = { x: now.x - last.x - x, y: now.y - last.y - y };
  const frame = rectAt(origin, size);
  if (!clip || (clip === 'rectangle' && encloses(frame, item.bounds))) return item;
  if (clip !== 'rectangle' && item.outline === 'rectangle') {
    const outline = clip.offsetBy(origin);
    if (encloses(item.bounds, outline.boundingRect)) return { outline, eoFill };
  }
  const [own, limit] = [pathOf(item.outline, rectAt(ORIGIN, item.size)), pathOf(clip, frame)];
  const outline = cutToConvex(own, limit);
  // Where neither is convex, the blur is left out.
  return outline
    ? { outline, eoFill: item.eoFill }
    : { outline: cutToConvex(limit, own) ?? new Path(), eoFill };
}

const keys = new WeakMap<ItemKey, ItemKey>();

/**
 * A browser blurs nothing that is behind a clip or a filter. So where materials are the background of a
 * group with one, their blurs are moved out, to lie under the group, cut to what it shows.
 */
export function withBackdropOutside(effect: GroupItem): GroupItem {
  const lifted = liftChildren(effect);
  if (!lifted) return effect;
  const blurs = lifted.panes.map((pane) => {
    const { key, size, paint } = pane.item;
    const own = keys.get(key) ?? {};
    keys.set(key, own);
    const { outline, eoFill } = shownPart(pane, effect);
    const blur = shape(own, size, outline, { ...paint, alpha: 0 }, { eoFill });
    return { ...child(wrap(size, blur, fading(pane.opacity)), pane.x, pane.y), shift: pane.shift };
  });
  return group(effect.size, [...blurs, child(lifted.rest)]);
}
