import { HoverLayer, HoverTracker } from '../../renderer/input/index.js';
import { defineModifier } from '../core/modifier.js';

/**
 * Calls a handler with `true` when a mouse or a pen comes over the view, and `false` when it leaves.
 * @example onHover(setIsHovered)
 */
export const onHover = defineModifier(
  'onHover',
  (chain, handler: (isHovering: boolean) => void) => {
    chain.check.callback('the handler', handler);
    chain.wrap(HoverLayer, { handler, trackers: [HoverTracker] });
  },
);
