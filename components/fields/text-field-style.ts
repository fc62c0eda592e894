import type { ComponentType, ReactElement } from 'react';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { checkStyleChoice } from '../core/style-choice.js';

const STYLES = ['plain', 'roundedBorder'] as const;

/** What a custom field style is given. A press on anything that it draws focuses the field. */
export interface TextFieldStyleProps {
  /** The text that is typed, between its `leading` and `trailing` views. Show it once, and always in one place. */
  field: ReactElement;
  /** The field's `label`, which names it whether or not it is shown. `undefined` where a Form shows it, or labels are hidden. */
  label: string | undefined;
  isFocused: boolean;
  isEmpty: boolean;
  /** Whether it has a `validationMessage`. */
  isInvalid: boolean;
  /** That message as a view, or `null`. If the style does not show it, it goes under all that the style draws. */
  message: ReactElement | null;
}

/** How a TextField, a SecureField or a NumberField looks: a built-in look, or a component that draws it. */
export type TextFieldStyle = (typeof STYLES)[number] | ComponentType<TextFieldStyleProps>;

export const textFieldStyleKey = new EnvironmentKey<TextFieldStyle>('plain');

/**
 * Sets the look of the fields inside. They are `'plain'` by default.
 * @example textFieldStyle('roundedBorder')
 */
export const textFieldStyle = defineModifier('textFieldStyle', (chain, style: TextFieldStyle) => {
  checkStyleChoice(style, STYLES, chain.check);
  chain.inherit(textFieldStyleKey, style);
});
