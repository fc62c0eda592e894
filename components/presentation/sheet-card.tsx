import { useState, type ReactElement } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import type { ScrollItem } from '../../renderer/display/index.js';
import { useFirstFrameEffect } from '../../renderer/reconciler/index.js';
import { clamp, type Size, at, verticalSizeClassKey } from '../../renderer/values/index.js';
import { animation } from '../animation/animation.js';
import { withAnimation } from '../animation/with-animation.js';
import { pressable } from '../buttons/button.js';
import { type ContainerProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useStrings } from '../core/strings.js';
import { clipShape } from '../effects/clips.js';
import { dragPart } from '../events/continuous-gestures.js';
import { defineGesture, gesture } from '../events/gesture.js';
import { contentShape } from '../events/hit-testing.js';
import { frame } from '../frames/frame.js';
import { offset } from '../frames/offset.js';
import { safeAreaPadding } from '../safe-area/safe-area.js';
import { fill, stroke } from '../shapes/shape-modifiers.js';
import { Capsule, Rectangle, UnevenRoundedRectangle } from '../shapes/shapes.js';
import { background, overlay } from '../styling/background.js';
import { measureSheet, nearestDetent, nextDetent, type SheetSizing } from './detents.js';
import { Filling } from './filling.js';
import { hostInsetsKey } from './keys.js';
import { onSurface, type PresentationLook } from './look.js';

interface SheetCardProps extends ContainerProps {
  room: Size;
  sizing: SheetSizing;
  look: PresentationLook;
  onDismiss: () => void;
  /** Is told whether what lies behind should be out of reach at the detent that it rests at. */
  onModalChange: (isModal: boolean) => void;
}

const RADIUS = 32;
const GRABBER_ROOM = 16;
const SHEET_COLOR = 'secondaryGroupedBackground';
/** How much of a drag a sheet follows where it cannot go. */
const RESISTANCE = 0.2;

const settling = () => Animation.smooth({ duration: 0.35 });

/** A wheel or a pager keeps its finger, wherever it stands. */
const isAtTop = ({ offset, stops }: ScrollItem) => offset.y < 1 && stops.length === 0;

/** With several detents it is a button, since the keyboard cannot drag. */
function Grabber({
  onPress,
  isHidden,
}: {
  onPress: (() => void) | undefined;
  isHidden: boolean | undefined;
}): ReactElement {
  const name = { attributes: { 'aria-label': useStrings().resizeSheet } };
  return (
    <Capsule
      modifiers={[
        fill(isHidden ? 'clear' : 'tertiary'),
        frame({ width: 36, height: 5 }),
        frame({ width: 72, height: 24 }),
        contentShape(<Rectangle />),
        onPress && pressable(onPress, { element: name }),
        offset({ y: -4 }),
      ]}
    />
  );
}

/** The sheet itself, which follows a drag: between its detents it grows, and below them it slides. */
export function SheetCard(props: SheetCardProps): ReactElement {
  const { room, sizing, look, onDismiss, onModalChange, modifiers, children } = props;
  const { environment } = useScope('sheet()');
  const insets = environment.get(hostInsetsKey);
  const [ownIndex, setOwnIndex] = useState(0);
  const [pull, setPull] = useState(0);
  const radius = look.cornerRadius ?? RADIUS;
  const isCompactHeight = environment.get(verticalSizeClassKey) === 'compact';
  const { isCard, width, heightAt } = measureSheet(room, insets, isCompactHeight);
  const heights = sizing.detents.map(heightAt);
  const index = Math.min(sizing.selected ?? ownIndex, heights.length - 1);
  const resting = at(heights, index);
  const canClose = !look.isDismissDisabled;
  const height = clamp(resting - pull, Math.min(...heights), Math.max(...heights));
  const slide = Math.max(0, height - (resting - pull)) * (canClose ? 1 : RESISTANCE);
  const top = isCard
    ? (room.height + insets.top - insets.bottom - height) / 2
    : room.height - height;
  const isModal = !look.modelessUpThrough || resting > heightAt(look.modelessUpThrough);
  useFirstFrameEffect(() => onModalChange(isModal), [onModalChange, isModal]);

  const settleAt = (next: number) =>
    withAnimation(settling(), () => {
      setPull(0);
      if (heights[next] === resting) return;
      setOwnIndex(next);
      sizing.onSelect?.(next);
    });
  const drag = dragPart('vertical', {
    overridesScrolling: (scrollers, { y }) =>
      scrollers.every(isAtTop) && (y > 0 || resting < Math.max(...heights)),
    onChanged: ({ translation }) => setPull(translation.y),
    onEnded({ predictedEndTranslation, isCancelled }) {
      const end = resting - predictedEndTranslation.y;
      const next = isCancelled ? index : nearestDetent(heights, end, canClose);
      if (next < 0) onDismiss();
      settleAt(next < 0 ? index : next);
    },
  });
  const next = nextDetent(heights, index);
  const corners = {
    topLeadingRadius: radius,
    topTrailingRadius: radius,
    bottomLeadingRadius: isCard ? radius : 0,
    bottomTrailingRadius: isCard ? radius : 0,
  };

  return (
    <Filling
      name="sheet"
      modifiers={[
        onSurface(look, SHEET_COLOR),
        safeAreaPadding({ ...(!isCard && insets), top: GRABBER_ROOM }),
        frame({ width, height }),
        overlay(
          <Grabber
            isHidden={look.hidesDragIndicator}
            onPress={next === undefined ? undefined : () => settleAt(next)}
          />,
          {
            alignment: 'top',
          },
        ),
        clipShape(<UnevenRoundedRectangle {...corners} />),
        background(
          <UnevenRoundedRectangle
            {...corners}
            modifiers={[stroke('tertiaryFill'), fill(look.background ?? SHEET_COLOR)]}
          />,
        ),
        gesture(defineGesture(() => ({ ...drag, yieldsToSelection: true }))),
        modifiers,
        offset({ x: (room.width - width) / 2, y: top + slide }),
        animation(settling(), index),
      ]}
    >
      {children}
    </Filling>
  );
}
