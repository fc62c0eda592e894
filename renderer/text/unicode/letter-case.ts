import { localeKey, type Environment } from '../../values/index.js';
import { LONGEST_TEXT } from '../check-length.js';
import { textCaseKey } from '../keys.js';

/** A string as `textCase` shows it. */
export function inCase(text: string, environment: Environment): string {
  const textCase = environment.get(textCaseKey);
  // A text that is about to be refused is not copied first.
  if (textCase === null || text.length > LONGEST_TEXT) return text;
  const locale = environment.get(localeKey) || 'en';
  return textCase === 'uppercase' ? text.toLocaleUpperCase(locale) : text.toLocaleLowerCase(locale);
}
