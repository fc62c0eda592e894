import { at, sum } from '../../values/index.js';
import type { RunStyle } from '../run-style.js';
import type { InlineBox } from '../run-style.js';
import { inVisualOrder } from '../unicode/bidi.js';
import { isJoinedAt, ZERO_WIDTH_JOINER } from '../unicode/characters.js';
import { nextTabStop, type Paragraph } from './paragraph.js';
import type { LineContent } from './wrap-line.js';

/** Characters of one style and direction on one line. An ellipsis or a hyphen has an empty range. */
export interface Run {
  readonly start: number;
  readonly end: number;
  /** What to shape. Joiners are added where a change of style cuts through an Arabic word. */
  readonly text: string;
  readonly style: RunStyle;
  /** Odd for right to left. */
  readonly level: number;
  /** From the left end of the line. */
  x: number;
  width: number;
}

/** The room of the view that a run stands for, if it does. An ellipsis after one has its style too. */
export const boxOf = ({ style, start, end }: Run): InlineBox | undefined =>
  start < end ? style.box : undefined;

/** A line's runs from left to right. With `stretchTo`, its spaces grow until it is that wide. */
export function lineRuns(paragraph: Paragraph, line: LineContent, stretchTo?: number): Run[] {
  const isStretched = stretchTo !== undefined;
  if (!isStretched && isOneRun(paragraph, line)) {
    const { start, end, width } = line;
    const text = paragraph.text.slice(start, end);
    return [{ start, end, text, style: at(paragraph.spans, 0).style, level: 0, x: 0, width }];
  }
  const runs = splitRuns(paragraph, line.start, line.end, isStretched);
  let pen = 0;
  for (const run of runs) {
    if (paragraph.text[run.start] === '\t') run.width = nextTabStop(pen) - pen;
    pen += run.width;
  }
  if (line.mark) {
    const style = paragraph.styleAt(Math.max(0, line.end - 1));
    const baseLevel = Number(paragraph.isRightToLeftAt(line.start));
    const level = line.mark === '-' ? (runs.at(-1)?.level ?? baseLevel) : baseLevel;
    const width = style.font.width(line.mark);
    runs.push({ start: line.end, end: line.end, text: line.mark, style, level, x: 0, width });
  }
  if (line.tail) runs.push(...splitRuns(paragraph, line.tail.start, line.tail.end, false));

  const spaces = isStretched ? runs.filter((run) => paragraph.text[run.start] === ' ') : [];
  const width = sum(runs.map((run) => run.width));
  for (const space of spaces) space.width += ((stretchTo ?? width) - width) / spaces.length;

  // Spaces that count at the end of a right-to-left text lie on its left.
  pen = paragraph.isRightToLeftAt(line.start) && !isStretched ? line.width - width : 0;
  const ordered = inVisualOrder(runs);
  for (const run of ordered) {
    run.x = pen;
    pen += run.width;
  }
  return ordered;
}

/** Most lines are one run, whose width is the line's own. */
const isOneRun = (paragraph: Paragraph, { start, end, mark, next }: LineContent) =>
  paragraph.spans.length === 1 &&
  !paragraph.bidi.levels &&
  !paragraph.hasTabs &&
  !paragraph.hasSoftHyphens &&
  mark === '' &&
  start < end &&
  (next ? next.offset > end : end === paragraph.text.length);

function splitRuns(paragraph: Paragraph, start: number, end: number, atSpaces: boolean): Run[] {
  const { text } = paragraph;
  const { levels } = paragraph.bidi;
  const standsAlone = (offset: number) =>
    text[offset] === '\t' || (atSpaces && text[offset] === ' ');
  const isCut = (offset: number) =>
    levels?.[offset] !== levels?.[offset - 1] || standsAlone(offset) || standsAlone(offset - 1);
  const needsScan = levels !== undefined || atSpaces || paragraph.hasTabs;

  const runs: Run[] = [];
  for (const span of paragraph.spansIn(start, end)) {
    const limit = Math.min(span.end, end);
    for (let from = Math.max(span.start, start), to: number; from < limit; from = to) {
      to = needsScan ? from + 1 : limit;
      while (to < limit && !isCut(to)) to++;
      const joiner = (offset: number) =>
        offset > start && offset < end && isJoinedAt(text, offset) ? ZERO_WIDTH_JOINER : '';
      const shown = joiner(from) + paragraph.shown(from, to) + joiner(to);
      const level = levels?.[from] ?? 0;
      runs.push({ start: from, end: to, text: shown, style: span.style, level, x: 0, width: 0 });
    }
  }
  runs.forEach((run, index) => (run.width = advanceOf(paragraph, run, runs[index + 1])));
  return runs;
}

/** A run's advance, with its kerning against the next one if the two are shaped together. */
function advanceOf(paragraph: Paragraph, run: Run, next: Run | undefined): number {
  const { font, box } = run.style;
  if (box) return box.width;
  const isKerned = next?.style.font === font && next.level === run.level && run.level % 2 === 0;
  if (isKerned) {
    return paragraph.measure(run.start, next.end) - paragraph.measure(next.start, next.end);
  }
  if (run.level % 2 === 1) return font.width(run.text, true);
  return font.quickWidth(run.text, 0, run.text.length) ?? font.width(run.text);
}
