import { isValidElement } from 'react';
import { Check } from '../../renderer/values/index.js';

/** A function, or what `memo` or `lazy` makes of one. */
export const isComponent = (style: unknown) =>
  typeof style === 'function' || ('$$typeof' in Object(style) && !isValidElement(style));

/** A style is a component of the user's, or one of some names. */
export function checkStyleChoice(style: unknown, names: readonly string[], check: Check): void {
  if (!isComponent(style)) check.oneOf('the style', style, names);
}
