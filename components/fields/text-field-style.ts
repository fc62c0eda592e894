import { EnvironmentKey } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

const STYLES = ['plain', 'roundedBorder'] as const;

/** How a TextField or a SecureField looks. */
export type TextFieldStyle = (typeof STYLES)[number];

export const textFieldStyleKey = new EnvironmentKey<TextFieldStyle>('plain');

/**
 * Sets the look of the fields inside. They are `'plain'` by default.
 * @example textFieldStyle('roundedBorder')
 */
export const textFieldStyle = defineModifier('textFieldStyle', (chain, style: TextFieldStyle) =>
  chain.inherit(textFieldStyleKey, chain.check.oneOf('the style', style, STYLES)),
);
