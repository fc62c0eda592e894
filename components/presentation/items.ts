import { child, group, wrap, type Item, type ItemKey } from '../../renderer/display/index.js';
import type { Rect, Size } from '../../renderer/values/index.js';

const OUT_OF_REACH = { inert: '', 'aria-hidden': 'true' };

/**
 * Takes an item away from pointers, keys and screen readers while it is covered. The element is there
 * either way, since moving what is inside it would reload frames and stop videos.
 */
export const coverable = (key: ItemKey, size: Size, item: Item | undefined, isCovered: boolean) =>
  wrap(size, item, {
    isInert: isCovered,
    element: { key, tag: 'div', attributes: isCovered ? OUT_OF_REACH : {} },
  });

/** A clip only hides. Without this, what slides in from outside would still make the page scroll. */
const CONFINING = { 'data-quoin-confining': '' };

/** Shows only what is in a rectangle, which may reach out of the frame. */
export function confined(
  key: ItemKey,
  size: Size,
  item: Item,
  rect: Rect,
  isCutByPage = false,
): Item {
  const { x, y, width, height } = rect;
  const element = { key, tag: 'div', attributes: CONFINING } as const;
  const clipped = group({ width, height }, [child(item, -x, -y)], {
    clip: 'rectangle',
    element,
    isCutByPage,
  });
  return group(size, [child(clipped, x, y)]);
}
