import { HoverLayer, HoverTracker } from '../../renderer/input/index.js';
import {
  checkSpace,
  findSpace,
  missingSpaceError,
  type CoordinateSpace,
} from '../../renderer/layout/index.js';
import type { Point, Proposal, Size } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

/**
 * Calls a handler with `true` when a mouse or a pen comes over the view, and `false` when it leaves.
 * @example onHover(setIsHovered)
 */
export const onHover = defineModifier(
  'onHover',
  (chain, handler: (isHovering: boolean) => void) => {
    chain.check.callback('the handler', handler);
    chain.wrap(HoverLayer, { onHover: handler, trackers: [HoverTracker] });
  },
);

class ContinuousHoverLayer extends HoverLayer {
  protected override paint(proposal: Proposal, size: Size) {
    const { space } = this.props;
    if (space && !findSpace(this, space)) throw missingSpaceError(space, this.check);
    return super.paint(proposal, size);
  }
}

export interface ContinuousHoverOptions {
  /**
   * What the location is measured in, from its top leading corner.
   * @default 'local'
   */
  coordinateSpace?: CoordinateSpace;
}

/**
 * Calls a handler with the location of a mouse or a pen each time that it moves over the view, or the view
 * under it, and with `null` when it leaves.
 * @example onContinuousHover(setLocation)
 */
export const onContinuousHover = defineModifier(
  'onContinuousHover',
  (chain, handler: (location: Point | null) => void, options: ContinuousHoverOptions = {}) => {
    const { check } = chain;
    const { coordinateSpace = 'local' } = check.options(options, ['coordinateSpace']);
    chain.wrap(ContinuousHoverLayer, {
      onMove: check.callback('the handler', handler),
      space: checkSpace(coordinateSpace, check),
      trackers: [HoverTracker],
    });
  },
);
