import { child, group, type Child, type ItemKey } from '../../display/index.js';
import { moveRect, ORIGIN, rectAt, unionRect, ZERO_SIZE } from '../../values/index.js';

/** Puts children in a group that just holds them, which a browser may skip while it is out of sight. */
export function skippableGroup(key: ItemKey, children: readonly Child[]): Child {
  const boxes = children.map(({ item, x, y }) => moveRect(item.bounds, x, y));
  const { x, y, width, height } =
    boxes.length > 0 ? boxes.reduce(unionRect) : rectAt(ORIGIN, ZERO_SIZE);
  const inside = children.map((each) => ({ ...each, x: each.x - x, y: each.y - y }));
  return child(group({ width, height }, inside, { key, isSkippable: true }), x, y);
}
