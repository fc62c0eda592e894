import { applyFont, fillRun, type TextItem } from '../../display/index.js';
import { roundToPixel, type Point, type Rect } from '../../values/index.js';
import { snapRule } from '../snap.js';
import { currentFonts } from './current-font.js';
import { toNativePaint } from './gradient.js';

/** Draws runs and rules from an origin. Baselines go to the nearest pixel at `scale`. */
export function drawRuns(
  context: CanvasRenderingContext2D,
  { runs, rules, frame }: Pick<TextItem, 'runs' | 'rules'> & { frame?: Rect },
  origin: Point,
  scale: number,
  reach?: Rect,
): void {
  for (const run of runs) {
    const baseline = roundToPixel(origin.y + run.y, scale) - run.rise;
    const { size } = run.font;
    if (reach && (baseline + size < reach.y || baseline - size > reach.y + reach.height)) continue;
    const last = currentFonts.get(context);
    if (run.font !== last) {
      applyFont(context, run.font, last);
      currentFonts.set(context, run.font);
    }

    context.fillStyle = toNativePaint(context, run.paint, frame);
    fillRun(context, run, origin.x + run.x, baseline);
  }
  for (const rule of rules) {
    const { x, y, width, height } = snapRule(rule, origin.x, origin.y, scale);
    context.fillStyle = toNativePaint(context, rule.paint, frame);
    context.fillRect(x, y, width, height);
  }
}
