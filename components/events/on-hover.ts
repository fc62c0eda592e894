import { HoverLayer, HoverTracker } from '../../renderer/input/index.js';
import { modifier, type Modifier } from '../core/modifier.js';

/**
 * Calls a handler with `true` when a mouse or a pen comes over the view, and `false` when it leaves.
 * @example onHover(setIsHovered)
 */
export const onHover = (handler: (isHovering: boolean) => void): Modifier =>
  modifier('onHover', (chain) => {
    chain.check.callback('the handler', handler);
    chain.wrap(HoverLayer, { handler, trackers: [HoverTracker] });
  });
