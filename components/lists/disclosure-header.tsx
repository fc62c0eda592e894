import type { ReactElement, ReactNode } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { isRightToLeft } from '../../renderer/values/index.js';
import { withAnimation } from '../animation/with-animation.js';
import { pressable } from '../buttons/button.js';
import type { Modifier, ViewProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { rotationEffect } from '../effects/transforms.js';
import { frame } from '../frames/frame.js';
import { Glyph } from '../images/glyphs.js';
import { HStack } from '../stacks/stacks.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { asView } from '../text/text.js';

export const withDisclosureAnimation = (change: () => void): void =>
  withAnimation(Animation.smooth({ duration: 0.3 }), change);

/** Makes a view the button that opens and closes something, in an animated change. */
export const disclosing = (
  isExpanded: boolean,
  onChange: (isExpanded: boolean) => void,
): Modifier =>
  pressable(() => withDisclosureAnimation(() => onChange(!isExpanded)), {
    element: { attributes: { 'aria-expanded': String(isExpanded) } },
  });

/** It points down while what it heads is open. */
export function DisclosureChevron({ isExpanded, modifiers }: ViewProps & { isExpanded: boolean }) {
  const down = isRightToLeft(useScope('A chevron').environment) ? -90 : 90;
  const turn = rotationEffect(isExpanded ? down : 0);
  return <Glyph name="forward" modifiers={[foregroundStyle('tint'), turn, modifiers]} />;
}

/** A label, and a chevron at the trailing end. */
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
      <DisclosureChevron isExpanded={isExpanded} />
    </HStack>
  );
}
