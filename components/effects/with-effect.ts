import { blendModeOf } from '../../renderer/display/blending.js';
import { wrap } from '../../renderer/display/build.js';
import type { GroupEffects, Item, ItemKey } from '../../renderer/display/items.js';
import type { Size } from '../../renderer/values/geometry.js';

/** An effect isolates what is inside it, so a view that blends as a whole hands its mode out. */
export function withEffect(key: ItemKey, size: Size, item: Item | undefined, effect: GroupEffects) {
  const blendMode = item?.kind === 'group' ? blendModeOf(item) : undefined;
  return item && wrap(size, item, { key, blendMode, ...effect });
}
