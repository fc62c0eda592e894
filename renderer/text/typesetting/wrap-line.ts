import { at, TOLERANCE } from '../../values/index.js';
import { endOfGrapheme, fitPrefix } from './fit-graphemes.js';
import type { Paragraph } from './paragraph.js';

/** A place in a paragraph at which a line starts. */
export interface Cursor {
  readonly offset: number;
  readonly wordIndex: number;
}

export const START: Cursor = { offset: 0, wordIndex: 0 };

/** The characters of one line. */
export interface LineContent {
  readonly start: number;
  readonly end: number;
  /** A hyphen or an ellipsis after them. */
  readonly mark: '' | '-' | '…';
  /** What follows an ellipsis that is not at the end. */
  readonly tail: { readonly start: number; readonly end: number } | undefined;
  readonly width: number;
  /** Whether the line ends because the next word did not fit. */
  readonly isWrapped: boolean;
  /** Where the next line starts, if there is one. */
  readonly next: Cursor | undefined;
}

export const markWidth = (paragraph: Paragraph, mark: string, after: number): number =>
  paragraph.styleAt(Math.max(0, after - 1)).font.width(mark);

/** Takes as many words as fit, or as many graphemes of the first one, and at least one of those. */
export function wrapLine(
  paragraph: Paragraph,
  { offset: start, wordIndex }: Cursor,
  maxWidth: number,
): LineContent {
  const { labelWidth, text } = paragraph;
  const limit = maxWidth + TOLERANCE;
  if (start === 0 && labelWidth !== undefined && labelWidth <= limit) {
    const [end, width] = [text.length, labelWidth];
    return { start, end, mark: '', tail: undefined, width, isWrapped: false, next: undefined };
  }

  const { words } = paragraph;
  let word = at(words, wordIndex);
  let { width } = word;
  if (start > word.start || width > limit) {
    const fitting = fitPrefix(paragraph, start, word.end, maxWidth);
    const end = fitting > start ? fitting : endOfGrapheme(text, start, word.end);
    width = paragraph.measure(start, end);
    const next = { offset: end, wordIndex };
    if (end < word.end)
      return { start, end, mark: '', tail: undefined, width, isWrapped: true, next };
  }

  let lastIndex = wordIndex;
  let lastWidth = width;
  for (let index = wordIndex + 1; !word.isLast; index++) {
    width = paragraph.afterGap(word, width);
    word = at(words, index);
    width += word.width;
    if (width > limit) break;
    if (word.isSyllable && width + hyphenWidth(paragraph, index) > limit) continue;
    lastIndex = index;
    lastWidth = width;
  }
  return endLine(paragraph, start, lastIndex, lastWidth, maxWidth);
}

function hyphenWidth(paragraph: Paragraph, wordIndex: number): number {
  const { next, isSyllable } = at(paragraph.words, wordIndex);
  return isSyllable ? markWidth(paragraph, '-', next) : 0;
}

function endLine(
  paragraph: Paragraph,
  start: number,
  wordIndex: number,
  lettersWidth: number,
  maxWidth: number,
): LineContent {
  const word = at(paragraph.words, wordIndex);
  const isFinal = wordIndex === paragraph.words.length - 1;
  const wanted = hyphenWidth(paragraph, wordIndex);
  // A syllable that fills the line by itself goes without its hyphen, as any broken word does.
  const hyphen = lettersWidth + wanted <= maxWidth + TOLERANCE ? wanted : 0;
  // Spaces at the very end count, so that "Hello, " keeps its distance from the next view.
  const withSpaces = isFinal ? Math.min(paragraph.afterGap(word, lettersWidth), maxWidth) : 0;
  return {
    start,
    end: word.end,
    mark: hyphen > 0 ? '-' : '',
    tail: undefined,
    width: Math.max(lettersWidth + hyphen, withSpaces),
    isWrapped: !word.isLast,
    next: isFinal ? undefined : { offset: word.next, wordIndex: wordIndex + 1 },
  };
}
