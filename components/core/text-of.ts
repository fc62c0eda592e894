import { isValidElement } from 'react';

/** The props that Quoin's views take their words from. */
const WORDED = ['title', 'label', 'children'] as const;

/** The words that are written in some JSX. Those that a component adds by itself are not known. */
export function textOf(content: unknown): string {
  if (typeof content === 'string' || typeof content === 'number') return String(content);
  if (Array.isArray(content)) return content.map(textOf).join('');
  if (!isValidElement<Record<string, unknown>>(content)) return '';
  return WORDED.map((name) => textOf(content.props[name])).join('');
}
