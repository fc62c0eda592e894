import { useState } from 'react';
import {
  allowsHitTesting,
  focusEffectDisabled,
  Group,
  onFocusVisibleChange,
  overlay,
  padding,
  Rectangle,
  stroke,
  viewModifier,
} from 'quoin';

/** A dashed square in place of the round focus ring. It goes on a control, or on a part of one. */
export const focusOutline = viewModifier(function FocusOutline({ content }) {
  const [isShown, setIsShown] = useState(false);
  const outline = (
    <Rectangle
      modifiers={[
        stroke('tint', { lineWidth: 2, dash: [4, 2] }),
        padding(-4),
        allowsHitTesting(false),
      ]}
    />
  );
  return (
    <Group
      modifiers={[
        onFocusVisibleChange(setIsShown),
        overlay(isShown && outline),
        focusEffectDisabled(),
      ]}
    >
      {content}
    </Group>
  );
});
