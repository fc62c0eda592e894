import { isValidElement, type ComponentType, type ReactElement } from 'react';
import { isEnabledKey } from '../../renderer/input/index.js';
import { PaddingLayer } from '../../renderer/layout/index.js';
import { EnvironmentKey, foregroundStyleKey } from '../../renderer/values/index.js';
import { tintIn } from '../core/control-keys.js';
import { modifier, type Modifier } from '../core/modifier.js';
import { Capsule } from '../shapes/shapes.js';
import { background } from '../styling/background.js';
import { hasForegroundStyleKey } from '../styling/foreground-style.js';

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

const NAMES = ['plain', 'borderless', 'bordered', 'borderedProminent'] as const;

/** A built-in look, or a component that draws the button. */
export type ButtonStyle = (typeof NAMES)[number] | ComponentType<ButtonStyleProps>;

export const buttonStyleKey = new EnvironmentKey<ButtonStyle>('borderless');

/** A function, or what `memo` or `lazy` makes of one. */
const isComponent = (style: unknown) =>
  typeof style === 'function' || ('$$typeof' in Object(style) && !isValidElement(style));

/**
 * Sets the look of the Buttons and Links inside. That is `'borderless'` by default.
 * @example buttonStyle('borderedProminent')
 * @example
 * const Squeeze = ({ label, isPressed }) => (
 *   <Group modifiers={[scaleEffect(isPressed ? 0.9 : 1)]}>{label}</Group>
 * );
 * <Button modifiers={[buttonStyle(Squeeze)]}>Play</Button>
 */
export const buttonStyle = (style: ButtonStyle): Modifier =>
  modifier('buttonStyle', (chain) => {
    if (!isComponent(style)) chain.check.oneOf('the style', style, NAMES);
    chain.inherit(buttonStyleKey, style);
  });

const BEZEL_INSETS = { top: 7, bottom: 7, leading: 12, trailing: 12 };

/** Draws a built-in style with layers alone, so that a borderless button costs no more than its label. */
export const buttonLook = (role: ButtonRole | undefined): Modifier =>
  modifier('buttonStyle', (chain) => {
    const { environment } = chain;
    const style = environment.get(buttonStyleKey);
    if (style === 'plain' || typeof style !== 'string') return;
    // A disabled button loses its colour, and so stays legible when it is dimmed.
    const isEnabled = environment.get(isEnabledKey);
    const tint = role === 'destructive' ? 'red' : tintIn(environment);
    const isProminent = isEnabled && style === 'borderedProminent';
    if (style !== 'borderless') {
      chain.apply(background(isProminent ? tint : 'secondaryFill', { in: <Capsule /> }));
      chain.wrap(PaddingLayer, BEZEL_INSETS);
    }
    if (!isEnabled || environment.get(hasForegroundStyleKey)) return;
    chain.inherit(foregroundStyleKey, isProminent ? 'onTint' : tint);
  });
