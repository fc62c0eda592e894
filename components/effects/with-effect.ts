import {
  blendModeOf,
  withBackdropOutside,
  wrap,
  type GroupEffects,
  type Item,
  type ItemKey,
} from '../../renderer/display/index.js';
import type { Size } from '../../renderer/values/index.js';

/** An effect isolates what is inside it, so a view that blends as a whole hands its mode out. */
export function withEffect(key: ItemKey, size: Size, item: Item | undefined, effect: GroupEffects) {
  const blendMode = item?.kind === 'group' ? blendModeOf(item) : undefined;
  const whole = item && wrap(size, item, { key, blendMode, ...effect });
  return whole && (effect.clip ?? effect.filter?.type === 'shadow')
    ? withBackdropOutside(whole)
    : whole;
}
