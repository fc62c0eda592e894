import { Timeline } from '../../renderer/display/index.js';
import {
  findAncestor,
  frameIn,
  isScrollContainer,
  Layer,
  linksBetween,
  locate,
  type Link,
} from '../../renderer/layout/index.js';
import { at, clamp, isRightToLeft, reduceMotionKey } from '../../renderer/values/index.js';
import { defineModifier, type Modifiers } from '../core/modifier.js';
import { roomUnderBars } from './room-under-bars.js';
import { effectLinks, LateEffectLayer, MOVING_EFFECTS } from './visual-effect.js';

/** Where a view is in its scroll view. */
export interface ScrollTransitionPhase {
  /** -1 beyond the top or the leading edge, 0 in sight, and 1 beyond the other edge. */
  readonly value: -1 | 0 | 1;
  readonly isIdentity: boolean;
}

type Effect = (phase: ScrollTransitionPhase) => Modifiers;

/** From -1, all before the scroll view's frame, through 0, in it, to 1, all after it. */
function shareOutOfSight(layer: Layer): number {
  const scroller = findAncestor(layer, isScrollContainer);
  if (!scroller)
    throw layer.check.error('no <ScrollView> is around the view', 'Put the view inside one.');
  const [frame, room] = [frameIn(layer, scroller), locate(scroller)?.size];
  if (!frame || !room) return 0;
  const isRow = scroller.viewport().axes === 'horizontal';
  const above = isRow ? 0 : roomUnderBars(scroller);
  const [start, length, extent] = isRow
    ? [frame.x, frame.width, room.width]
    : [frame.y + above, frame.height, room.height + above];
  // A view that is longer than the frame is in sight for as long as it fills that.
  const most = Math.min(length, extent);
  const seen = Math.min(start + length, extent) - Math.max(start, 0);
  const share = most > 0 ? clamp(1 - seen / most, 0, 1) : 0;
  return start < 0 === (isRow && isRightToLeft(layer.environment)) ? share : -share;
}

class ScrollTransitionLayer extends LateEffectLayer<Effect> {
  protected findLinks(): Link[] {
    const share = shareOutOfSight(this);
    const identity = effectLinks(this, this.props({ value: 0, isIdentity: true }));
    if (share === 0) return identity;
    const away = effectLinks(this, this.props({ value: share < 0 ? -1 : 1, isIdentity: false }));
    const [from, to] = [identity, away].map((links) => links.map(({ name }) => name).join(', '));
    if (from !== to)
      throw this.check.error(
        `one phase has [${from ?? ''}], and another [${to ?? ''}]`,
        'List the same modifiers in each, in one order.',
      );
    const isStill = this.environment.get(reduceMotionKey);
    return linksBetween(identity, away, Timeline.still(Math.abs(share))).map((link, index) =>
      isStill && MOVING_EFFECTS.includes(link.name) ? at(identity, index) : link,
    );
  }
}

/**
 * Changes a view's look as it scrolls out of sight. Give the effects for each phase, and Quoin moves
 * between them by how much of the view is seen. With reduced motion, those that move it are left out.
 * @example scrollTransition(({ isIdentity }) => [opacity(isIdentity ? 1 : 0), scaleEffect(isIdentity ? 1 : 0.8)])
 */
export const scrollTransition = defineModifier(
  'scrollTransition',
  (chain, effect: (phase: ScrollTransitionPhase) => Modifiers) =>
    chain.wrap(ScrollTransitionLayer, chain.check.callback('the effect', effect)),
);
