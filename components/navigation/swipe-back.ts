import { useState } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { InputLayer, type GesturePart, type InputProps } from '../../renderer/input/index.js';
import { LayoutValueKey, locate } from '../../renderer/layout/index.js';
import { withAnimation } from '../animation/with-animation.js';
import { defineModifier, type Modifiers } from '../core/modifier.js';
import { dragPart } from '../events/continuous-gestures.js';
import { offset } from '../frames/offset.js';

/** A swipe back starts within this distance of the page's leading edge. */
const EDGE = 28;

/** How far a finger has taken a page towards the trailing edge. */
export const pullKey = new LayoutValueKey(0);

interface SwipeProps extends InputProps {
  readonly onPull: (distance: number) => void;
  /** Left out where the page cannot be left. */
  readonly onRelease: ((goesBack: boolean) => void) | undefined;
}

class SwipeBackLayer extends InputLayer<SwipeProps> {
  override get parts(): readonly GesturePart[] {
    const { onPull, onRelease } = this.props;
    if (!onRelease) return [];
    const drag = dragPart('horizontal', {
      accepts: ({ startLocation, translation }) => startLocation.x < EDGE && translation.x > -3,
      onChanged: ({ translation }) => onPull(Math.max(0, translation.x)),
      onEnded: ({ predictedEndTranslation, isCancelled }) =>
        onRelease(!isCancelled && predictedEndTranslation.x > (locate(this)?.size.width ?? 0) / 2),
    });
    return [{ ...drag, space: 'local', yieldsToSelection: true }];
  }
}

const swipeBack = defineModifier(
  'swipeBack',
  (chain, pull: number, onPull: SwipeProps['onPull'], onRelease: SwipeProps['onRelease']) => {
    chain.carry(pullKey, pull);
    chain.apply(offset({ x: pull }));
    chain.wrap(SwipeBackLayer, { precedence: 'high', onPull, onRelease });
  },
);

/** Has a page follow a drag from its leading edge, and go back if that gets half way. */
export function useSwipeBack(onBack: (() => void) | undefined): Modifiers {
  const [pull, setPull] = useState(0);
  const onRelease = (goesBack: boolean) => {
    if (goesBack) onBack?.();
    // The app may keep the page after all.
    withAnimation(Animation.smooth({ duration: 0.3 }), () => setPull(0));
  };
  return [swipeBack(pull, setPull, onBack && onRelease)];
}
