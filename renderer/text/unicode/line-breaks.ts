import { OnDemand, skipExtenders } from '../../values/index.js';
import { plainBreaks } from './plain-breaks.js';

/** @internal */
export const lineBreakCode = new OnDemand('breaking lines', () => import('./line-breaker.js'));

/** Scripts without spaces, where only a dictionary knows where words end. */
const NEEDS_DICTIONARY = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]{2,2000}/gu;

/** Tab stops are found between words, so a tab always ends one. */
const AFTER_TABS = /\t[\t ]*(?=[^\t\n\r ])/g;

let wordSegmenter: Intl.Segmenter | undefined;

/** A text with stand-ins for the characters that a language breaks in a way of its own. */
function tailored(text: string, locale: string): string {
  // Korean has spaces between its words, and keeps those whole.
  if (/^ko\b/.test(locale)) return text.replace(/[\uac00-\ud7a3]/g, 'a');
  // With no spaces to go by, Chinese and Japanese read quotation marks as brackets.
  return /^(ja|zh)\b/.test(locale) ? text.replaceAll('“', '〈').replaceAll('”', '〉') : text;
}

/** The offsets at which a line may end, by UAX #14. The end of the text is the last. */
export function lineBreaks(text: string, locale = ''): number[] {
  const rewritten = tailored(text, locale);
  const plain = plainBreaks(rewritten);
  if (plain) return plain;
  const code = lineBreakCode.get();
  if (!code)
    return Array.from(text.matchAll(/\S+[ \t]*\n?|\s/g), (word) => word.index + word[0].length);
  const breaks: number[] = [];
  const breaker = new code.LineBreaker(rewritten);
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) {
    // UAX #14 would part a mark from a space, and a skin tone from some emoji.
    if (skipExtenders(text, next.position) === next.position) breaks.push(next.position);
  }
  if (!/[\t\u0e00-\u17ff]/.test(text)) return breaks;

  for (const { index, 0: tabs } of text.matchAll(AFTER_TABS)) breaks.push(index + tabs.length);
  for (const { index, 0: run } of text.matchAll(NEEDS_DICTIONARY)) {
    wordSegmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
    for (const word of wordSegmenter.segment(run)) {
      if (word.index > 0 && word.isWordLike) breaks.push(index + word.index);
    }
  }
  return [...new Set(breaks)].sort((a, b) => a - b);
}
