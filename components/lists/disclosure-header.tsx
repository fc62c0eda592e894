import type { ReactElement, ReactNode } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { withAnimation } from '../animation/with-animation.js';
import { pressable } from '../buttons/button.js';
import type { Modifier, ViewProps } from '../core/modifier.js';
import { rotationEffect } from '../effects/transforms.js';
import { frame } from '../frames/frame.js';
import { Glyph } from '../images/glyphs.js';
import { HStack } from '../stacks/stacks.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { asView } from '../text/text.js';

/** Makes a view the button that opens and closes something, in an animated change. */
export const disclosing = (
  isExpanded: boolean,
  onChange: (isExpanded: boolean) => void,
): Modifier =>
  pressable(() => withAnimation(Animation.smooth({ duration: 0.3 }), () => onChange(!isExpanded)), {
    element: { attributes: { 'aria-expanded': String(isExpanded) } },
  });

/** A label, and a chevron that points down while what it heads is open. */
export function DisclosureHeader({
  label,
  isExpanded,
  modifiers,
}: ViewProps & { label: ReactNode; isExpanded: boolean }): ReactElement {
  return (
    <HStack modifiers={modifiers}>
      <HStack modifiers={[frame({ maxWidth: Infinity, alignment: 'leading' })]}>
        {asView(label)}
      </HStack>
      <Glyph
        name="forward"
        modifiers={[foregroundStyle('tint'), rotationEffect(isExpanded ? 90 : 0)]}
      />
    </HStack>
  );
}
