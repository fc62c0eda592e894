import {
  at,
  encloses,
  moveRect,
  ORIGIN,
  Path,
  rectAt,
  rectsOverlap,
  sum,
  unionRect,
  type Point,
  type Rect,
  type Size,
} from '../values/index.js';
import { isIsolated } from './blending.js';
import { child, group, inPaintOrder, wrap } from './build.js';
import { type Child, type GroupItem, type Item, type ItemKey } from './items.js';
import { shape, type Outline, type ShapeItem } from './shape-item.js';

/** Materials make what shines through them more vivid. */
export const BACKDROP_SATURATION = 1.8;

export const blursBackdrop = (item: Item): item is ShapeItem =>
  item.kind === 'shape' && item.paint.backdropBlur !== undefined;

/** A material, and where it lies. */
interface Pane extends Point {
  readonly item: ShapeItem;
  readonly opacity: number;
}

interface Lifted {
  readonly panes: readonly Pane[];
  /** The item, with the materials' tints but without their blurs. */
  readonly rest: Item;
}

const known = new WeakMap<Item, Lifted | undefined>();

function lift(item: Item): Lifted | undefined {
  if (blursBackdrop(item)) {
    const rest = { ...item, paint: { ...item.paint, backdropBlur: undefined } };
    return { panes: [{ ...ORIGIN, item, opacity: 1 }], rest };
  }
  if (item.kind !== 'group' || isIsolated(item) || item.pin) return undefined;
  if (!known.has(item)) known.set(item, liftChildren(item, item.opacity));
  return known.get(item);
}

/** A material over one of its siblings stays, since it has to blur that. */
function liftChildren(item: GroupItem, opacity = 1): (Lifted & { rest: GroupItem }) | undefined {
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
        opacity: opacity * pane.opacity,
      });
  }
  if (panes.length === 0) return undefined;
  return {
    panes,
    rest: { ...item, children: item.children.map((each) => rests.get(each) ?? each) },
  };
}

type Polygon = readonly Point[];

const STEPS_PER_CURVE = 12;

function pointOnCurve(points: Polygon, t: number): Point {
  if (points.length === 1) return at(points, 0);
  return pointOnCurve(
    points.slice(1).map((point, index) => between(at(points, index), point, t)),
    t,
  );
}

const between = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

function polygonsOf(outline: Outline, size: Size, origin: Point): Polygon[] {
  const frame = rectAt(origin, size);
  const path =
    outline === 'rectangle'
      ? new Path().addRect(frame)
      : outline === 'ellipse'
        ? new Path().addEllipse(frame)
        : outline.offsetBy(origin);
  const polygons: Point[][] = [];
  for (const { verb, points } of path.commands) {
    if (verb === 'M') polygons.push([]);
    const corners = polygons.at(-1) ?? [];
    if (verb === 'C') {
      const curve = [...corners.slice(-1), ...points];
      for (let step = 1; step <= STEPS_PER_CURVE; step++)
        corners.push(pointOnCurve(curve, step / STEPS_PER_CURVE));
    } else corners.push(...points);
  }
  return polygons;
}

const edgesOf = (polygon: Polygon) =>
  polygon.map((from, index) => [from, at(polygon, (index + 1) % polygon.length)] as const);

/** For each edge of a convex outline, how far inside it a point lies. Other outlines have none. */
function sidesOf([polygon, second]: readonly Polygon[]) {
  if (!polygon || second) return undefined;
  const edges = edgesOf(polygon);
  const turn = Math.sign(sum(edges.map(([a, b]) => a.x * b.y - b.x * a.y)));
  const sides = edges.flatMap(([a, b]) => {
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    // An edge of next to no length has no direction to trust.
    if (length < 0.01) return [];
    return ({ x, y }: Point) =>
      (turn * ((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x))) / length;
  });
  return turn && sides.every((side) => polygon.every((point) => side(point) > -0.5))
    ? sides
    : undefined;
}

/** What lies inside a convex outline, by Sutherland and Hodgman's method. */
function cut(polygons: readonly Polygon[], by: readonly Polygon[]): Path | undefined {
  const sides = sidesOf(by);
  if (!sides) return undefined;
  const path = new Path();
  for (let polygon of polygons) {
    for (const side of sides) {
      if (polygon.every((point) => side(point) >= 0)) continue;
      polygon = edgesOf(polygon).flatMap(([a, b]) => {
        const [from, to] = [side(a), side(b)];
        const kept = from < 0 ? [] : [a];
        return from < 0 === to < 0 ? kept : [...kept, between(a, b, from / (from - to))];
      });
    }
    if (polygon.length > 2) path.addLines(polygon).closeSubpath();
  }
  return path;
}

/** As much of a pane's outline as a group shows, in the pane's own coordinates. */
function shownPart({ item, x, y }: Pane, { clip, eoFill, size }: GroupItem) {
  const origin = { x: -x, y: -y };
  const frame = rectAt(origin, size);
  if (!clip || (clip === 'rectangle' && encloses(frame, item.bounds))) return item;
  if (clip !== 'rectangle' && item.outline === 'rectangle') {
    const outline = clip.offsetBy(origin);
    if (encloses(item.bounds, outline.boundingRect)) return { outline, eoFill };
  }
  const [own, limit] = [
    polygonsOf(item.outline, item.size, ORIGIN),
    polygonsOf(clip, size, origin),
  ];
  const outline = cut(own, limit);
  // Where neither is convex, the blur is left out.
  return outline
    ? { outline, eoFill: item.eoFill }
    : { outline: cut(limit, own) ?? new Path(), eoFill };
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
    return child(wrap(size, blur, { opacity: pane.opacity }), pane.x, pane.y);
  });
  return group(effect.size, [...blurs, child(lifted.rest)]);
}
