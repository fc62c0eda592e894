import {
  centerOf,
  chainProjections,
  hasPerspective,
  IDENTITY,
  invert,
  invertProjection,
  ORIGIN,
  projectPoint,
  projectRect,
  rectAt,
  rectContains,
  tangentAt,
  transformPoint,
  transformRect,
  translation,
  unprojectPoint,
  type Point,
  type Projection,
  type Rect,
  type Transform,
} from '../values/index.js';
import { keyOfItem } from './build.js';
import type { Child, Item, ItemKey } from './items.js';
import { scrolledContent } from './scroll-item.js';

export function childrenOf(item: Item): readonly Child[] {
  if (item.kind === 'group') return item.children;
  const content = item.kind === 'scroll' ? scrolledContent(item) : undefined;
  return content ? [content] : [];
}

/** From the coordinates of an item's children to its own. Perspective is exact at the centre. */
export function contentTransform(item: Item): Transform {
  if (item.kind !== 'group') return IDENTITY;
  if (item.projection) return tangentAt(centerOf(rectAt(ORIGIN, item.size)), item.projection);
  const shift = item.pin?.shift();
  return shift ? translation(shift.x, shift.y) : (item.transform ?? IDENTITY);
}

/**
 * Takes a point in an item to the coordinates of its children. Gives `undefined` where a clip, or
 * a transform that flattens them, keeps input out.
 */
export function toContent(item: Item, point: Point): Point | undefined {
  if (item.kind === 'scroll') return !item.isClipped || isInFrame(item, point) ? point : undefined;
  if (item.kind !== 'group') return point;
  const { clip, eoFill, projection } = item;
  if (clip) {
    const isInside =
      clip === 'rectangle' ? isInFrame(item, point) : clip.contains(point, { eoFill });
    return isInside ? point : undefined;
  }
  if (projection) {
    const inverse = invertProjection(projection);
    return inverse && unprojectPoint(point, inverse);
  }
  const transform = contentTransform(item);
  if (transform === IDENTITY) return point;
  const inverse = invert(transform);
  return inverse && transformPoint(point, inverse);
}

/** Takes a point among an item's children to the item's own coordinates. */
export const fromContent = (item: Item, point: Point): Point =>
  item.kind === 'group' && item.projection
    ? projectPoint(point, item.projection)
    : transformPoint(point, contentTransform(item));

const isInFrame = ({ size }: Item, point: Point) => rectContains(rectAt(ORIGIN, size), point);

/** The item with a key, and the transforms that take it, in turn, into another item. */
export function findByKey(
  item: Item,
  key: ItemKey,
): { item: Item; steps: Transform[] } | undefined {
  if (keyOfItem(item) === key) return { item, steps: [] };
  for (const child of childrenOf(item)) {
    const found = findByKey(child.item, key);
    if (!found) continue;
    const projection = item.kind === 'group' ? item.projection : undefined;
    found.steps.push(translation(child.x, child.y), projection ?? contentTransform(item));
    return found;
  }
  return undefined;
}

/** The upright box around the item with a key, as it is shown in another item. */
export function frameByKey(item: Item, key: ItemKey): Rect | undefined {
  const found = findByKey(item, key);
  if (!found) return undefined;
  const frame = rectAt(ORIGIN, found.item.size);
  // Outermost first, which is the order in which the painters add up positions.
  const whole = found.steps.reduceRight(
    (outer: Projection, step) => chainProjections(step, outer),
    chainProjections(IDENTITY),
  );
  return hasPerspective(whole) ? projectRect(frame, whole) : transformRect(frame, whole);
}
