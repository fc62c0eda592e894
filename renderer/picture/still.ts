import {
  childrenOf,
  filterSource,
  group,
  type Child,
  type Frame,
  type GroupItem,
  type Item,
} from '../display/index.js';
import { densityFor, OVERHANG } from '../paint/index.js';
import {
  Check,
  insetRect,
  intersectRect,
  invert,
  moveRect,
  ORIGIN,
  rectAt,
  rectsTouch,
  transformRect,
  type Rect,
  type Size,
} from '../values/index.js';
import { itemsIn } from './items.js';

/** The part of a group's content that can be seen, or none where it could be any. */
export function visibleIn(
  { transform, projection, clip, filter, size }: GroupItem,
  visible: Rect | undefined,
): Rect | undefined {
  const inverse = transform && invert(transform);
  if (projection ?? (transform && !inverse)) return undefined;
  if (clip) {
    const own = clip === 'rectangle' ? rectAt(ORIGIN, size) : clip.boundingRect;
    return visible ? intersectRect(own, visible) : own;
  }
  return (
    visible &&
    (inverse ? transformRect(visible, inverse) : filter ? filterSource(visible, filter) : visible)
  );
}

/** An item with nothing left that scrolls, is pinned, belongs to an element, or is out of sight. */
function resolved(item: Item, visible: Rect | undefined): Item {
  if (item.kind === 'embedded')
    return resolved(item.key.picture?.(item.size) ?? group(item.size, []), visible);
  if (item.kind === 'scroll')
    return resolved(
      group(item.size, childrenOf(item), {
        key: item.key,
        clip: item.isClipped ? 'rectangle' : undefined,
      }),
      visible,
    );
  if (item.kind !== 'group') return item;
  const shift = item.pin?.shift() ?? ORIGIN;
  const inner = visibleIn(item, visible);
  const resolve = (each: Child): Child[] => {
    const [x, y] = [each.x + shift.x, each.y + shift.y];
    const own = inner && moveRect(inner, -x, -y);
    const isSeen = !own || rectsTouch(each.item.bounds, insetRect(own, -OVERHANG));
    return isSeen ? [{ ...each, x, y, item: resolved(each.item, own) }] : [];
  };
  const mask = item.mask && { ...item.mask, item: resolved(item.mask.item, undefined) };
  return {
    ...item,
    pin: undefined,
    raised: undefined,
    mask,
    children: item.children.flatMap(resolve),
  };
}

/** What a frame shows at this moment, as plain groups and leaves that need no view any more. */
export const atRest = ({ size, item }: Frame): Frame => ({
  size,
  item: item && resolved(item, rectAt(ORIGIN, size)),
});

export const isTooLarge = (size: Size, scale: number): boolean =>
  !(densityFor(size, scale) >= scale);

/** What a frame shows, as one item. It refuses a size that no picture can have. */
export function stillOf(frame: Frame, scale: number, check: Check): Item {
  const { size } = frame;
  const [width, height] = [Math.round(size.width * scale), Math.round(size.height * scale)];
  const problem = `the picture would be ${width} by ${height} pixels`;
  if (width === 0 || height === 0) throw check.error(problem, 'Give the view a size.');
  if (isTooLarge(size, scale))
    throw check.error(
      `${problem}, which is too large`,
      'Pass a lower scale, or make the view smaller.',
    );
  return atRest(frame).item ?? group(size, []);
}

export function refuseMissingImages({ item }: Frame, check: Check): void {
  for (const each of itemsIn(item)) {
    if (each.kind === 'image' && each.problem)
      throw check.error(each.problem, 'Check its source, or give the <Image> a failure view.');
  }
}
