import { at, graphemeEnds, TOLERANCE } from '../../values/index.js';
import type { TruncationMode } from '../keys.js';
import { isHangingSpace } from '../unicode/characters.js';
import { fitPrefix, fitSuffix } from './fit-graphemes.js';
import type { Paragraph } from './paragraph.js';
import { markWidth, wrapLine, type Cursor, type LineContent } from './wrap-line.js';

const ELLIPSIS = '…';

/** The last line that is shown, when the text goes on after it. */
export function truncateLine(
  paragraph: Paragraph,
  cursor: Cursor,
  maxWidth: number,
  mode: TruncationMode,
): LineContent {
  const start = cursor.offset;
  const headFor = (ellipsis: number) => {
    if (mode === 'head') return { end: start, width: 0 };
    const room = maxWidth - ellipsis;
    return fitHead(paragraph, cursor, mode === 'tail' ? room : headShare(paragraph, start, room));
  };
  // The ellipsis takes the font of the character before it, which is only known after a first try.
  const guess = markWidth(paragraph, ELLIPSIS, start);
  let head = headFor(guess);
  const actual = markWidth(paragraph, ELLIPSIS, head.end);
  if (actual !== guess) head = headFor(actual);

  const used = head.width + markWidth(paragraph, ELLIPSIS, head.end);
  const tail = mode === 'tail' ? undefined : fitTail(paragraph, head.end, maxWidth - used);
  const width = used + (tail ? paragraph.measure(tail.start, tail.end) : 0);
  return { start, end: head.end, mark: ELLIPSIS, tail, width, isWrapped: false, next: undefined };
}

/**
 * The room for the start of a line that loses its middle. The two ends grow in turn, whichever
 * stays the shorter, so that the line comes out the same when it is proposed its own width.
 */
function headShare(paragraph: Paragraph, start: number, room: number): number {
  const tail = fitTail(paragraph, start, room / 2);
  const left = room - paragraph.measure(tail.start, tail.end);
  const longest = fitTail(paragraph, start, room);
  const before = paragraph.text.slice(longest.start, tail.start).trimEnd();
  if (before === '') return left;
  const oneMore = longest.start + (graphemeEnds(before).at(-2) ?? 0);
  return Math.min(left, paragraph.measure(oneMore, tail.end));
}

/** Whole words by arithmetic, and then what fits of the next one. */
function fitHead(paragraph: Paragraph, cursor: Cursor, room: number) {
  const line = wrapLine(paragraph, cursor, room);
  const width = line.width - (line.mark ? markWidth(paragraph, line.mark, line.end) : 0);
  if (width > room + TOLERANCE) return { end: cursor.offset, width: 0 };
  const { next } = line;
  const word = next && at(paragraph.words, next.wordIndex);
  if (!line.isWrapped || !word || word.start !== next.offset) {
    return { end: line.end, width };
  }
  const x = paragraph.afterGap(at(paragraph.words, next.wordIndex - 1), width);
  const end = fitPrefix(paragraph, word.start, word.end, room - x);
  if (end === word.start) return { end: line.end, width };
  return { end, width: x + paragraph.measure(word.start, end) };
}

/** What fits of the end of the text, from no further back than its last hard break. */
function fitTail(paragraph: Paragraph, limit: number, room: number) {
  const { words, text } = paragraph;
  let first = words.findLastIndex((word) => word.end > word.start);
  const end = Math.max(limit, words[first]?.end ?? 0);
  let width = 0;
  while (first > 0 && width <= room && !at(words, first - 1).isLast)
    width += at(words, first--).width;
  let start = fitSuffix(paragraph, Math.max(limit, words[first]?.start ?? 0), end, room);
  while (start < end && isHangingSpace(text.charCodeAt(start))) start++;
  return { start, end };
}
