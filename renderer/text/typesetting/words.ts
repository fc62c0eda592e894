import { at, firstIndexWhere } from '../../values/index.js';
import { hyphenationKey } from '../keys.js';
import { isHangingSpace, isLineTerminator, SOFT_HYPHEN } from '../unicode/characters.js';
import { lineBreaks } from '../unicode/line-breaks.js';
import type { StyledText } from './styled-text.js';

/** What lies between two places where a line may break. */
export interface Word {
  readonly start: number;
  /** Where its letters end, and the spaces after them start. */
  readonly end: number;
  /** Where those spaces end, and a line terminator may follow. */
  readonly spacesEnd: number;
  /** Where the next word starts. */
  readonly next: number;
  readonly width: number;
  /** The advance from `end` to the next word, kerning included. */
  gap: number;
  /** Whether a line must end here. */
  readonly isLast: boolean;
  /** Whether a line that ends here gets a hyphen. */
  readonly isSyllable: boolean;
}

/** The words of a text that no addition to it can change: those before its last but one, up to a space. */
function settledWords(words: readonly Word[]): readonly Word[] {
  const last = words.findLastIndex(
    ({ end, next }, index) => end < next && index < words.length - 2,
  );
  return words.slice(0, last + 1);
}

/**
 * Measures a text once, so that wrapping it at any width is arithmetic. Never empty. `earlier` are
 * the words of a text that this one starts with.
 */
export function prepareWords(styled: StyledText, earlier: readonly Word[]): Word[] {
  const { text } = styled;
  const settled = earlier.length > 2 ? settledWords(earlier) : [];
  const from = settled.at(-1)?.next ?? 0;
  const { breaks, syllables } = breaksFrom(styled, from);
  // A terminator at the very end starts one more line.
  if (text === '' || isLineTerminator(text.charCodeAt(text.length - 1))) breaks.push(text.length);
  const words = breaks.map((next, index): Word => {
    const start = index === 0 ? from : at(breaks, index - 1);
    let spacesEnd = next;
    while (spacesEnd > start && isLineTerminator(text.charCodeAt(spacesEnd - 1))) spacesEnd--;
    let end = spacesEnd;
    while (end > start && isHangingSpace(text.charCodeAt(end - 1))) end--;
    const isLast = spacesEnd < next || next === text.length;
    const isSyllable = !isLast && (text[next - 1] === SOFT_HYPHEN || syllables?.has(next) === true);
    return {
      start,
      end,
      spacesEnd,
      next,
      width: styled.measure(start, end),
      gap: 0,
      isLast,
      isSyllable,
    };
  });
  words.forEach((word, index) => {
    word.gap = word.isLast
      ? styled.measure(word.end, word.spacesEnd)
      : gapBetween(styled, word, at(words, index + 1));
  });
  return from === 0 ? words : settled.concat(words);
}

function breaksFrom({ text, baseStyle, spans }: StyledText, from: number) {
  const { environment, font } = baseStyle;
  const own = lineBreaks(from === 0 ? text : text.slice(from), font.locale);
  const breaks = from === 0 ? own : own.map((end) => from + end);
  const hyphenation = environment.get(hyphenationKey);
  if (!hyphenation) return { breaks, syllables: undefined };

  // A word may go on in another style, so the whole text is split in each language that it has.
  const syllables = new Set<number>();
  for (const locale of new Set(spans.map(({ style }) => style.font.locale))) {
    const isInLocale = (offset: number) =>
      spans[firstIndexWhere(spans.length, (index) => at(spans, index).end > offset)]?.style.font
        .locale === locale;
    for (const offset of hyphenation.breaksIn(text.slice(from), locale))
      if (isInLocale(from + offset)) syllables.add(from + offset);
  }
  for (const offset of breaks) syllables.delete(offset);
  return { breaks: [...breaks, ...syllables].sort((a, b) => a - b), syllables };
}

/** A letter whose shape and kerning depend on no more than its neighbour. */
function isPlainLetter(code: number): boolean {
  const lower = code | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || (code >= 0x410 && code <= 0x44f);
}

/** These fill a square each, and no font kerns them. */
const isIdeograph = (code: number) => code >= 0x4e00 && code <= 0x9fff;

/**
 * Fonts kern across spaces and hyphens, so the gap is measured between its neighbours. Single
 * letters will do where they can, since few pairs of those exist and they are soon all cached.
 */
function gapBetween(styled: StyledText, word: Word, following: Word): number {
  const { text } = styled;
  const touches = word.end === following.start;
  if (
    touches &&
    isIdeograph(text.charCodeAt(word.end - 1)) &&
    isIdeograph(text.charCodeAt(word.end))
  )
    return 0;
  const isPlain =
    word.end > word.start &&
    word.next > word.end &&
    isPlainLetter(text.charCodeAt(word.end - 1)) &&
    isPlainLetter(text.charCodeAt(following.start));
  const from = isPlain ? word.end - 1 : word.start;
  const to = isPlain ? following.start + 1 : following.end;
  const before = isPlain ? styled.measure(from, word.end) : word.width;
  const after = isPlain ? styled.measure(following.start, to) : following.width;
  return styled.measure(from, to) - before - after;
}
