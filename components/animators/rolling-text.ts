import { interpolate } from '../../renderer/animation/index.js';
import { type PaintedRun, type TextItem } from '../../renderer/display/index.js';
import { Font } from '../../renderer/text/index.js';
import { clamp, isColor, unionRect, type Paint } from '../../renderer/values/index.js';

/** How far a digit rolls, in font sizes. */
const ROLL = 0.55;

const fadedPaint = (paint: Paint, opacity: number): Paint =>
  isColor(paint) ? { ...paint, alpha: paint.alpha * clamp(opacity, 0, 1) } : paint;

const shown = (run: PaintedRun, opacity: number, shift = 0): PaintedRun => ({
  ...run,
  y: run.y + shift * ROLL * run.font.size,
  paint: fadedPaint(run.paint, opacity),
});

/** The source stays the new one, so only that is read out. */
const withRuns = (item: TextItem, runs: PaintedRun[]): TextItem => ({
  ...item,
  runs,
  isVerbatim: false,
  bounds: runs.reduce(
    (bounds, { x, y, width, font }) =>
      unionRect(bounds, { x, y: y - font.size, width, height: 1.3 * font.size }),
    item.bounds,
  ),
});

export const crossFadeText = (from: TextItem, to: TextItem, progress: number): TextItem =>
  withRuns(to, [
    ...from.runs.map((run) => shown(run, 1 - progress)),
    ...to.runs.map((run) => shown(run, progress)),
  ]);

/** Each digit by itself, and what lies between digits in one piece, so that letters keep their joins. */
function piecesOf({ runs }: TextItem, font: Font): PaintedRun[] {
  return runs.flatMap((run) => {
    const whole = font.width(run.text);
    if (run.isRightToLeft || whole === 0) return run;
    const xAt = (offset: number) => (run.width * font.width(run.text.slice(0, offset))) / whole;
    return Array.from(run.text.matchAll(/\p{Nd}|\P{Nd}+/gu), ({ 0: text, index }) => {
      const left = xAt(index);
      return { ...run, text, x: run.x + left, width: xAt(index + text.length) - left };
    });
  });
}

/** Digits that change roll up, or down for a `direction` of -1. Places are counted from the end. */
export function rollText(from: TextItem, to: TextItem, font: Font) {
  const [before, after] = [piecesOf(from, font), piecesOf(to, font)];
  const lead = before[0]?.text === after[0]?.text && /^\P{Nd}/u.test(before[0]?.text ?? '') ? 1 : 0;
  const partners = after.map((piece, index) => {
    const place = index < lead ? index : index + before.length - after.length;
    const partner = index < lead || place >= lead ? before[place] : undefined;
    return partner?.text === piece.text ? partner : undefined;
  });
  const leaving = before.filter((piece) => !partners.includes(piece));
  return (progress: number, direction: number): TextItem =>
    withRuns(to, [
      ...leaving.map((piece) => shown(piece, 1 - progress * 1.5, -direction * progress)),
      ...after.map((piece, index) => {
        const partner = partners[index];
        return partner
          ? { ...piece, x: interpolate(partner.x, piece.x, progress) }
          : shown(piece, progress, direction * (1 - progress));
      }),
    ]);
}
