import { useState, type ReactElement } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { clamp, type Size } from '../../renderer/values/index.js';
import { withAnimation } from '../animation/with-animation.js';
import { pressable } from '../buttons/button.js';
import { type ContainerProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useStrings } from '../core/strings.js';
import { clipShape } from '../effects/clips.js';
import { dragGesture } from '../events/continuous-gestures.js';
import { gesture, yieldingToSelection } from '../events/gesture.js';
import { contentShape } from '../events/hit-testing.js';
import { frame } from '../frames/frame.js';
import { offset } from '../frames/offset.js';
import { safeAreaPadding } from '../safe-area/safe-area.js';
import { fill, stroke } from '../shapes/shape-modifiers.js';
import { Capsule, Rectangle, UnevenRoundedRectangle } from '../shapes/shapes.js';
import { background, overlay } from '../styling/background.js';
import { measureSheet, nearestDetent, type PresentationDetent } from './detents.js';
import { Filling } from './filling.js';
import { hostInsetsKey } from './keys.js';
import { onSurface, usePresentationLook } from './look.js';

interface SheetCardProps extends ContainerProps {
  room: Size;
  detents: readonly PresentationDetent[];
  onDismiss: () => void;
}

const RADIUS = 32;
const GRABBER_ROOM = 16;
const SHEET_COLOR = 'secondaryGroupedBackground';

const settle = (change: () => void) => withAnimation(Animation.smooth({ duration: 0.35 }), change);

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
  const { room, detents, onDismiss, modifiers, children } = props;
  const insets = useScope('sheet()').environment.get(hostInsetsKey);
  const [index, setIndex] = useState(0);
  const [pull, setPull] = useState(0);
  const [look, readLook] = usePresentationLook();
  const radius = look.cornerRadius ?? RADIUS;
  const { isCard, width, heights } = measureSheet(detents, room, insets);
  const resting = heights[Math.min(index, heights.length - 1)] ?? 0;
  const height = clamp(resting - pull, Math.min(...heights), Math.max(...heights));
  const slide = Math.max(0, height - (resting - pull));
  const top = isCard
    ? (room.height + insets.top - insets.bottom - height) / 2
    : room.height - height;

  const drag = dragGesture({
    axis: 'vertical',
    coordinateSpace: 'global',
    onChanged: ({ translation }) => setPull(translation.y),
    onEnded({ predictedEndTranslation, isCancelled }) {
      const next = isCancelled
        ? index
        : nearestDetent(heights, resting - predictedEndTranslation.y);
      if (next < 0) onDismiss();
      settle(() => {
        setPull(0);
        if (next >= 0) setIndex(next);
      });
    },
  });
  const resize = () => settle(() => setIndex((index + 1) % heights.length));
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
        readLook,
        onSurface(look, SHEET_COLOR),
        safeAreaPadding({ ...(!isCard && insets), top: GRABBER_ROOM }),
        frame({ width, height }),
        overlay(
          <Grabber
            isHidden={look.hidesDragIndicator}
            onPress={heights.length > 1 ? resize : undefined}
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
        gesture(yieldingToSelection(drag)),
        modifiers,
        offset({ x: (room.width - width) / 2, y: top + slide }),
      ]}
    >
      {children}
    </Filling>
  );
}
