import type { ComponentType, ReactElement } from 'react';
import { isEnabledKey } from '../../renderer/input/index.js';
import { EnvironmentKey, foregroundStyleKey, tintKey } from '../../renderer/values/index.js';
import { toolbarButtonKey } from '../core/bars.js';
import { defineModifier } from '../core/modifier.js';
import { isInListKey } from '../core/row-keys.js';
import { checkStyleChoice } from '../core/style-choice.js';
import { background } from '../styling/background.js';
import { hasForegroundStyleKey } from '../styling/foreground-style.js';
import { onGlass } from '../styling/glass.js';
import { font } from '../text/font.js';
import { bezelIn } from './bezel.js';

/** What pressing a button means. */
export type ButtonRole = 'destructive' | 'cancel';

/** What a custom button style is given. */
export interface ButtonStyleProps {
  /** The button's label, as one view. Put it in a `Group` to give it modifiers. */
  label: ReactElement;
  /** Whether a pointer or the space bar holds the button down. */
  isPressed: boolean;
  role: ButtonRole | undefined;
}

const NAMES = [
  'plain',
  'borderless',
  'bordered',
  'borderedProminent',
  'glass',
  'glassProminent',
] as const;

/** A built-in look, or a component that draws the button. */
export type ButtonStyle = (typeof NAMES)[number] | ComponentType<ButtonStyleProps>;

export const buttonStyleKey = new EnvironmentKey<ButtonStyle>('borderless');

/** It comes with `buttonStyle`, so that a page that sets no style does not download it. */
const glassKey = new EnvironmentKey<typeof onGlass | null>(null);

/** For Quoin's own buttons, which are never of glass. */
export const inButtonStyle = defineModifier(
  'buttonStyle',
  (chain, style: Exclude<ButtonStyle, `glass${string}`>) => chain.inherit(buttonStyleKey, style),
);

/**
 * Sets the look of the Buttons and Links inside. That is `'borderless'` by default.
 * @example buttonStyle('borderedProminent')
 * @example
 * const Squeeze = ({ label, isPressed }) => (
 *   <Group modifiers={[scaleEffect(isPressed ? 0.9 : 1)]}>{label}</Group>
 * );
 * <Button modifiers={[buttonStyle(Squeeze)]}>Play</Button>
 */
export const buttonStyle = defineModifier('buttonStyle', (chain, style: ButtonStyle) => {
  checkStyleChoice(style, NAMES, chain.check);
  chain.inherit(buttonStyleKey, style);
  chain.inherit(glassKey, style === 'glass' || style === 'glassProminent' ? onGlass : null);
});

/** Draws a built-in style with layers alone, so that a borderless button costs no more than its label. */
export const buttonLook = defineModifier('buttonStyle', (chain, role: ButtonRole | undefined) => {
  const { environment } = chain;
  const style = environment.get(buttonStyleKey);
  if (style === 'plain' || typeof style !== 'string') return;
  // A disabled button loses its colour, and so stays legible when it is dimmed.
  const isEnabled = environment.get(isEnabledKey);
  const tint = role === 'destructive' ? 'red' : 'tint';
  const isProminent = isEnabled && style.endsWith('Prominent');
  const { shape, Padding, insets, textStyle } = bezelIn(environment);
  const pane = style.startsWith('glass') && environment.get(glassKey);
  if (pane) chain.apply(pane(shape, 'regular', isProminent ? tint : undefined));
  else if (style !== 'borderless')
    chain.apply(background(isProminent ? tint : 'secondaryFill', { in: shape }));
  const inToolbar = environment.get(toolbarButtonKey);
  if (inToolbar) chain.apply(inToolbar(style === 'borderless'));
  else if (style !== 'borderless') {
    chain.wrap(Padding, insets);
    chain.inherit(isInListKey, false);
  }
  if (textStyle) chain.apply(font(textStyle));
  if (!isEnabled || environment.get(hasForegroundStyleKey)) return;
  const isOnGlass = style === 'glass' || (inToolbar && !environment.get(tintKey));
  const color = isOnGlass && role !== 'destructive' ? 'primary' : tint;
  chain.inherit(foregroundStyleKey, isProminent ? 'onTint' : color);
});
