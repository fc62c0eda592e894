import type { TextItem, TextLook, TextRule, TextRun } from '../display/text-item.js';
import type { Environment } from '../environment/environment.js';
import { resolveForeground, resolveStyle } from '../environment/style.js';
import { ORIGIN, rectAt } from '../values/geometry.js';
import { strikethroughKey, textSelectionKey, underlineKey, type Decoration } from './keys.js';
import type { RunStyle } from './run-style.js';
import type { Run } from './typesetting/line-runs.js';
import type { Line } from './typesetting/set-lines.js';
import type { TextBlock } from './typesetting/text-block.js';

const lookOf = ({ font, environment, rise }: RunStyle, scale: number): TextLook => ({
  font: font.scaled(scale),
  paint: resolveForeground(environment),
  rise: rise * scale,
});

/** A run as it is painted, in the block's box. */
export function paintedRun(block: TextBlock, line: Line, run: Run): TextRun {
  const { scale } = block;
  const { x, y } = block.originOf(line);
  return {
    ...lookOf(run.style, scale),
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
  { x, y, width, rise, paint }: Omit<TextRun, 'text' | 'font' | 'isRightToLeft'>,
  scale: number,
): TextRule[] {
  const { underlineOffset, underlineThickness } = font.primary.description.metrics;
  const height = underlineThickness * font.size * scale;
  const rule = (decoration: Decoration, top: number) => {
    if (!decoration) return [];
    const color = colorOf(decoration, environment) ?? paint;
    return [{ x, y: y - rise + top, width, height, paint: color }];
  };
  return [
    ...rule(environment.get(underlineKey), underlineOffset * font.size * scale),
    ...rule(environment.get(strikethroughKey), (-font.xHeight * scale - height) / 2),
  ];
}

const colorOf = ({ color }: NonNullable<Decoration>, environment: Environment) =>
  color === undefined ? undefined : resolveStyle(color, environment);

/** The display item for a block, in the block's box. */
export function displayText(key: object, block: TextBlock): TextItem {
  const { paragraph, lines, scale, box } = block;
  const { isRightToLeft, levels } = paragraph.bidi;
  const look = lookOf(paragraph.baseStyle, scale);
  const runs: TextRun[] = [];
  const rules: TextRule[] = [];
  for (const line of box.width > 0 ? lines : []) {
    for (const run of block.runsOf(line)) {
      const painted = paintedRun(block, line, run);
      runs.push(painted);
      rules.push(...rulesOf(run.style, painted, scale));
    }
  }
  const isPlain = ({ content }: Line) => content.mark === '' && !block.isJustified(content);
  return {
    kind: 'text',
    key,
    size: box,
    bounds: rectAt(ORIGIN, box),
    ...look,
    runs,
    rules,
    source: paragraph.source,
    spans: paragraph.spans.map(({ start, style }) => {
      const isBase = style === paragraph.baseStyle && style.rise === 0;
      return { start, look: isBase ? undefined : lookOf(style, scale) };
    }),
    lines: lines.map((line) => {
      const { x, y } = block.originOf(line);
      const indent = isRightToLeft ? box.width - x - block.widthOf(line) : x;
      return { start: line.content.start, indent, baseline: y, descent: line.descent * scale };
    }),
    isRightToLeft,
    isVerbatim:
      lines.every(isPlain) &&
      paragraph.text === paragraph.source &&
      // A browser draws a box for some of the rarer line terminators.
      !/[\v\f\u0085]/.test(paragraph.source) &&
      !paragraph.hasTabs &&
      !paragraph.hasSoftHyphens &&
      // A browser would order each line by itself, blind to the letters on the lines around it.
      // It would also carry a script across a change of direction, which alters kerning.
      (levels === undefined || (lines.length === 1 && levels.every((each) => each === levels[0]))),
    isTruncated: block.isTruncated,
    isSelectable: paragraph.baseStyle.environment.get(textSelectionKey),
  };
}
