import type { PaintedRun, TextItem, TextLook, TextRule } from '../display/index.js';
import {
  at,
  compact,
  insetRect,
  largest,
  localeKey,
  ORIGIN,
  ownTintIn,
  pageLocaleKey,
  rectAt,
  resolveStyle,
  type Environment,
  type Paint,
} from '../values/index.js';
import { boundsWithFarInk } from './far-ink.js';
import type { Font } from './fonts/font.js';
import { textPaintIn } from './forced-colors.js';
import { strikethroughKey, textSelectionKey, underlineKey, type Decoration } from './keys.js';
import type { RunStyle } from './run-style.js';
import { boxOf, type Run } from './typesetting/line-runs.js';
import type { Line } from './typesetting/set-lines.js';
import type { TextBlock } from './typesetting/text-block.js';

/** The paints of styles that an animation has not yet brought to their own. */
export type ShownPaints = ReadonlyMap<RunStyle, Paint> | undefined;

/** How far letters may reach out of their typographic bounds, as a share of their height. */
export const OVERHANG = 0.25;

const lookOf = (style: RunStyle, scale: number, shown: ShownPaints): TextLook & { font: Font } => ({
  font: style.font.scaled(scale),
  paint: shown?.get(style) ?? paintOf(style),
  rise: style.rise * scale,
});

const paints = new WeakMap<RunStyle, Paint>();

/** The same object each time, so that runs of one style are known to belong together. */
export function paintOf(style: RunStyle): Paint {
  let paint = paints.get(style);
  if (!paint) paints.set(style, (paint = textPaintIn(style.environment)));
  return paint;
}

/** A text's letters as a figure of a drawing, and all that they may cover. */
export function textFigure({ runs, rules, bounds }: TextItem) {
  const overhang = largest(runs.map(({ font, rise }) => font.size * OVERHANG + Math.abs(rise)));
  return { figure: { kind: 'runs', runs, rules } as const, bounds: insetRect(bounds, -overhang) };
}

/** A text without its ink, which is there to be read out, found and selected. */
export const sourceOnly = (item: TextItem): TextItem => ({
  ...item,
  runs: [],
  rules: [],
  isVerbatim: false,
});

/** A run as it is painted, in the block's box. */
export function paintedRun(
  block: TextBlock,
  line: Line,
  run: Run,
  shown: ShownPaints,
): PaintedRun & { font: Font } {
  const { scale } = block;
  const { style } = run;
  const { x, y } = block.originOf(line);
  return {
    font: style.font.scaled(scale),
    paint: shown?.get(style) ?? paintOf(style),
    rise: style.rise * scale,
    text: run.text,
    x: x + run.x * scale,
    y,
    width: run.width * scale,
    isRightToLeft: run.level % 2 === 1,
  };
}

/** The underline and the strikethrough of a stretch of a run. */
export function rulesOf(
  { font, environment }: RunStyle,
  { x, y, width, rise, paint }: Omit<PaintedRun, 'text' | 'font' | 'isRightToLeft'>,
  scale: number,
): TextRule[] {
  const { underlineOffset, underlineThickness } = font.metrics;
  const height = underlineThickness * font.size * scale;
  const rule = (decoration: Decoration, top: number) => {
    if (!decoration) return [];
    font.readFiles();
    const color = colorOf(decoration, environment) ?? paint;
    return [{ x, y: y - rise + top, width, height, paint: color }];
  };
  return [
    ...rule(environment.get(underlineKey), underlineOffset * font.size * scale),
    ...rule(environment.get(strikethroughKey), (-font.xHeight * scale - height) / 2),
  ];
}

const isDecorated = ({ environment }: RunStyle) =>
  (environment.get(underlineKey) ?? environment.get(strikethroughKey)) !== null;

const NO_RULES: readonly TextRule[] = [];
const PLAIN_SPANS: TextItem['spans'] = [{ start: 0, look: undefined }];

function sourceSpans({ paragraph, scale }: TextBlock, shown: ShownPaints): TextItem['spans'] {
  const { spans, baseStyle } = paragraph;
  const isBase = (style: RunStyle) => style === baseStyle && style.rise === 0;
  if (spans.length === 1 && isBase(at(spans, 0).style)) return PLAIN_SPANS;
  return spans.map(({ start, style }) => ({
    start,
    look: isBase(style) ? undefined : lookOf(style, scale, shown),
  }));
}

/** What an element's `lang` has to say. */
export function langIn(environment: Environment): string | undefined {
  const locale = environment.get(localeKey);
  return locale === environment.get(pageLocaleKey) ? undefined : locale;
}

const colorOf = ({ color }: NonNullable<Decoration>, environment: Environment) =>
  color === undefined ? undefined : resolveStyle(color, environment);

/** Whether two runs of one font meet in a kerned pair. WebKit sets each element's letters apart. */
function isKernedPair(before: PaintedRun | undefined, after: PaintedRun & { font: Font }): boolean {
  const { font, text, y, isRightToLeft } = after;
  if (before?.font !== font || before.y !== y || isRightToLeft) return false;
  const [last, first] = [before.text.slice(-1), text.slice(0, 1)];
  const isSimple = /^[!-\u058F]{2}$/.test(last + first);
  return (
    isSimple && Math.abs(font.width(last + first) - font.width(last) - font.width(first)) > 0.1
  );
}

/** The display item for a block, in the block's box. */
export function displayText(key: object, block: TextBlock, shown?: ShownPaints): TextItem {
  const { paragraph, lines, scale, box } = block;
  const { isRightToLeft, levels } = paragraph.bidi;
  const look = lookOf(paragraph.baseStyle, scale, shown);
  const runs: (PaintedRun & { font: Font })[] = [];
  const rules: TextRule[] = [];
  for (const line of box.width > 0 ? lines : []) {
    for (const run of block.runsOf(line)) {
      if (boxOf(run)) continue;
      const painted = paintedRun(block, line, run, shown);
      runs.push(painted);
      if (isDecorated(run.style)) rules.push(...rulesOf(run.style, painted, scale));
    }
  }
  const isPlain = ({ content }: Line) => content.mark === '' && !block.isJustified(content);
  return {
    kind: 'text',
    key,
    size: box,
    bounds: boundsWithFarInk(rectAt(ORIGIN, box), runs),
    font: look.font,
    paint: look.paint,
    rise: look.rise,
    runs: compact(runs),
    rules: rules.length > 0 ? rules : NO_RULES,
    source: paragraph.source,
    spans: sourceSpans(block, shown),
    lines: lines.map((line) => {
      const { x, y } = block.originOf(line);
      const indent = isRightToLeft ? box.width - x - block.widthOf(line) : x;
      return { start: line.content.start, indent, baseline: y, descent: line.descent * scale };
    }),
    isRightToLeft,
    lang: langIn(paragraph.baseStyle.environment),
    isVerbatim:
      lines.every(isPlain) &&
      paragraph.text === paragraph.source &&
      // A browser draws a box for some of the rarer line terminators.
      !/[\v\f\u0085]/.test(paragraph.source) &&
      !paragraph.hasTabs &&
      !paragraph.hasSoftHyphens &&
      !runs.some((run, index) => isKernedPair(runs[index - 1], run)) &&
      // A browser would order each line by itself, blind to the letters on the lines around it.
      // It would also carry a script across a change of direction, which alters kerning.
      (levels === undefined || (lines.length === 1 && levels.every((each) => each === levels[0]))),
    isTruncated: block.isTruncated,
    tint: ownTintIn(paragraph.baseStyle.environment),
    isSelectable: paragraph.baseStyle.environment.get(textSelectionKey),
  };
}
