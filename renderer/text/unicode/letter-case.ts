import { Environment, localeKey } from '../../values/index.js';
import { textCaseKey } from '../keys.js';

/** A string as `textCase` shows it. */
export function inCase(text: string, environment: Environment): string {
  const textCase = environment.get(textCaseKey);
  if (textCase === null) return text;
  const locale = environment.get(localeKey) || 'en';
  return textCase === 'uppercase' ? text.toLocaleUpperCase(locale) : text.toLocaleLowerCase(locale);
}
