import { moveRect, sum, TOLERANCE, unionRect, type Rect } from '../../values/index.js';
import { shaper } from '../shaping/shaper.js';
import { boxOf, lineRuns, type Run } from './line-runs.js';
import type { Paragraph } from './paragraph.js';
import type { LineContent } from './wrap-line.js';

/** Enough to make a line too long for the width that it just had. */
const STEP = 0.01;

/**
 * The box around what some runs draw, from the left end of their baseline. Spaces that a line
 * starts with are an indent, so the box reaches across them.
 */
export function inkOf(paragraph: Paragraph, runs: readonly Run[]): Rect | undefined {
  const boxes = runs.flatMap((run) => {
    const { text, style, level, x, width } = run;
    const view = boxOf(run);
    if (view) return { x, y: -style.rise - view.ascent, width, height: view.ascent + view.descent };
    const box = shaper().ink(text, style.font, level % 2 === 1);
    return box ? moveRect(box, x, -style.rise) : [];
  });
  const isRightToLeft = paragraph.isRightToLeftAt(runs[0]?.start ?? 0);
  const first = runs.at(isRightToLeft ? -1 : 0);
  if (!first || boxes.length === 0) return undefined;
  const ink = boxes.reduce(unionRect);
  if (!/^\s/.test(first.text)) return ink;
  return unionRect(ink, { ...ink, x: first.x + (isRightToLeft ? first.width : 0), width: 0 });
}

/** The longest line whose ink fits. It starts an em too wide, and gives up one piece at a time. */
export function fitInk(
  paragraph: Paragraph,
  maxWidth: number,
  setAt: (width: number) => LineContent,
): LineContent {
  for (let width = maxWidth + paragraph.largestSize; width > maxWidth;) {
    const content = setAt(width);
    if (content.width <= maxWidth + TOLERANCE) return content;
    const runs = lineRuns(paragraph, content);
    if ((inkOf(paragraph, runs)?.width ?? 0) <= maxWidth + TOLERANCE) return content;
    if (content.width > width + TOLERANCE) break;
    // Final spaces fill any width, so the next try is measured from the letters.
    const letters = content.next || content.mark ? Infinity : sum(runs.map((run) => run.width));
    width = Math.min(letters, content.width) - STEP;
  }
  return setAt(maxWidth);
}
