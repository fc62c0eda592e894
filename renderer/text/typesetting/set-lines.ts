import { compact, TOLERANCE } from '../../values/index.js';
import type { TruncationMode } from '../keys.js';
import { fitInk } from './ink.js';
import type { Paragraph } from './paragraph.js';
import { truncateLine } from './truncate-line.js';
import type { Word } from './words.js';
import { markWidth, START, wrapLine, type Cursor, type LineContent } from './wrap-line.js';

/** A line with its place. Its measurements are those before any shrinking. */
export interface Line {
  readonly content: LineContent;
  readonly ascent: number;
  readonly descent: number;
  readonly capHeight: number;
  /** The room below it, if another line follows. */
  readonly leading: number;
  /** From the top of the first line. */
  readonly baseline: number;
}

export interface LineLimits {
  readonly maxWidth: number;
  readonly maxHeight: number;
  /** This many lines are set whatever the height, since room is kept for them anyway. */
  readonly minLines: number;
  readonly maxLines: number;
  readonly lineSpacing: number;
  readonly truncationMode: TruncationMode;
  /** Whether only a line's ink has to fit the width, and not its advance. */
  readonly fitsInk: boolean;
}

type LineSetter = (
  paragraph: Paragraph,
  from: Cursor,
  width: number,
  mode: TruncationMode,
) => LineContent;

function fit(set: LineSetter, paragraph: Paragraph, from: Cursor, limits: LineLimits): LineContent {
  const { maxWidth, truncationMode } = limits;
  return limits.fitsInk
    ? fitInk(paragraph, maxWidth, (width) => set(paragraph, from, width, truncationMode))
    : set(paragraph, from, maxWidth, truncationMode);
}

/** Wraps a paragraph until it or the room ends. There is always a first line. */
export function setLines(paragraph: Paragraph, limits: LineLimits): Line[] {
  const { maxHeight, lineSpacing } = limits;
  const lines: Line[] = [];
  const lettersEnd = paragraph.text.trimEnd().length;
  let previous = START;
  for (let cursor: Cursor | undefined = START; cursor;) {
    const content = fit(wrapLine, paragraph, cursor, limits);
    const line = placeLine(paragraph, content, lines.at(-1), lineSpacing);
    const isTooLow =
      lines.length >= limits.minLines &&
      !hasRoom(line, maxHeight, (content.next?.offset ?? Infinity) >= lettersEnd);
    if (isTooLow || lines.length >= limits.maxLines) {
      // An ellipsis would promise more, where only blank lines follow.
      if (cursor.offset >= lettersEnd) break;
      lines.pop();
      const last = fit(truncateLine, paragraph, previous, limits);
      lines.push(placeLine(paragraph, last, lines.at(-1), lineSpacing));
      break;
    }
    lines.push(line);
    previous = cursor;
    cursor = content.next;
  }
  return compact(lines);
}

const hasWidth = ({ width }: Word) => width > 0;

/** Stacks ask every text for its size at no width, where a line for each letter helps nobody. */
export const isSqueezed = (paragraph: Paragraph, maxWidth: number): boolean =>
  maxWidth === 0 && ((paragraph.labelWidth ?? 0) > 0 || paragraph.words.some(hasWidth));

/** All that is left of a text with no width at all. */
export function squeezedLine(paragraph: Paragraph, lineSpacing: number): Line {
  const width = markWidth(paragraph, '…', 0);
  const content = {
    start: 0,
    end: 0,
    mark: '…',
    tail: undefined,
    width,
    isWrapped: false,
    next: undefined,
  } as const;
  return placeLine(paragraph, content, undefined, lineSpacing);
}

/** A line needs its whole pitch, unless it is the last or the height was made to measure for it. */
function hasRoom(
  { baseline, descent, leading }: Line,
  maxHeight: number,
  isLast: boolean,
): boolean {
  const spare = maxHeight - baseline - descent;
  if (spare >= leading - TOLERANCE) return true;
  return spare >= -TOLERANCE && (spare <= TOLERANCE || isLast);
}

function placeLine(
  paragraph: Paragraph,
  content: LineContent,
  above: Line | undefined,
  lineSpacing: number,
): Line {
  const { start, end, tail } = content;
  const head = paragraph.spansIn(start, end);
  let ascent = 0;
  let descent = 0;
  let capHeight = 0;
  let leading = -Infinity;
  for (const { style } of tail ? [...head, ...paragraph.spansIn(tail.start, tail.end)] : head) {
    const { font, rise, box } = style;
    if (box && start < end) {
      ascent = Math.max(ascent, box.ascent + rise);
      descent = Math.max(descent, box.descent - rise);
    }
    ascent = Math.max(ascent, font.ascent + Math.max(rise, 0));
    descent = Math.max(descent, font.descent - Math.min(rise, 0));
    capHeight = Math.max(capHeight, font.capHeight + rise);
    leading = Math.max(leading, style.leading + lineSpacing);
  }
  const top = above ? above.baseline + above.descent + above.leading : 0;
  return { content, ascent, descent, capHeight, leading, baseline: top + ascent };
}
