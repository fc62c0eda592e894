import type { TextCase } from '../keys.js';

/** A string as `textCase` shows it. */
export function inCase(text: string, textCase: TextCase | null): string {
  if (textCase === null) return text;
  return textCase === 'uppercase' ? text.toUpperCase() : text.toLowerCase();
}
