import { engine } from '../../renderer/reconciler/index.js';
import {
  checkLength,
  inCase,
  includeTextCode,
  Paragraph,
  runStyleOf,
  typeset,
  type RunStyle,
  type TextStyle,
} from '../../renderer/text/index.js';
import { at, Environment, show, type Check } from '../../renderer/values/index.js';
import { applyWithoutView } from '../core/chain.js';
import type { Modifiers } from '../core/modifier.js';
import { warnOfMissingVariants } from '../text/font-variants.js';
import { withFont, type FontOptions } from '../text/font.js';

/** The measurements of a font, in points. All are positive. */
export interface FontMetrics {
  size: number;
  ascent: number;
  descent: number;
  capHeight: number;
  xHeight: number;
  /** From one baseline to the next. */
  lineHeight: number;
}

export interface MeasureTextOptions {
  /** What the `font()` modifier takes. That is `'body'` by default. */
  font?: TextStyle | FontOptions;
  /** The proposed width. Left out, lines do not wrap. */
  width?: number;
  /** The proposed height. Left out, no line is dropped. */
  height?: number;
  /** Those that a text inherits, such as `italic()`, `lineLimit()` and `environment()`. */
  modifiers?: Modifiers;
}

/** A line of a measured text. Positions are from the top left corner of the text's frame. */
export interface MeasuredLine {
  /** As it reads on the screen, with its hyphen or ellipsis. */
  text: string;
  x: number;
  /** Not rounded. */
  width: number;
  baseline: number;
}

/** The size and the baselines that a Text would have. */
export interface TextMeasurement {
  width: number;
  height: number;
  firstBaseline: number;
  lastBaseline: number;
  lines: MeasuredLine[];
}

const base = new Environment();

function styleFor({ font, modifiers }: MeasureTextOptions, check: Check): RunStyle {
  includeTextCode();
  engine.needsAllFonts = true;
  const { environment, links } = applyWithoutView(base, modifiers, check);
  for (const link of links) {
    if (!link) continue;
    check.warn(link.name, `${link.name}() is ignored`, 'Pass only modifiers that text inherits.');
  }
  return runStyleOf(font === undefined ? environment : withFont(environment, font, check));
}

/**
 * The metrics of a font, which is given as to the `font()` modifier. A registered family that has
 * not arrived yet gives those of the fallback.
 * @example const { capHeight } = fontMetrics('title');
 * @example fontMetrics('body', { modifiers: [environment('dynamicTypeSize', 'xLarge')] })
 */
export function fontMetrics(
  font: TextStyle | FontOptions,
  options: Pick<MeasureTextOptions, 'modifiers'> = {},
): FontMetrics {
  const check = base.checks.forSubject('fontMetrics()');
  const style = styleFor({ ...check.options(options, ['modifiers']), font }, check);
  const { size, ascent, descent, capHeight, xHeight } = style.font;
  style.font.requestFacesFor(' ');
  const lineHeight = ascent + descent + style.leading;
  return { size, ascent, descent, capHeight, xHeight, lineHeight };
}

/**
 * Lays a string out as a Text would, without rendering it. It uses the fonts that have loaded, so
 * outside a Host, await `ready()` first.
 * @example const { height, lines } = measureText(message, { font: 'callout', width: 240 });
 */
export function measureText(text: string, options: MeasureTextOptions = {}): TextMeasurement {
  const check = base.checks.forSubject('measureText()');
  if (typeof text !== 'string') throw check.error(`the text is ${show(text)}`, 'Pass a string.');
  const { width, height } = check.options(options, ['font', 'width', 'height', 'modifiers']);
  if (!engine.canMeasure) throw check.error('the fonts have not loaded', 'Await ready() first.');

  const style = styleFor(options, check);
  const cased = inCase(text, style.environment);
  warnOfMissingVariants(style, { check });
  const block = typeset(new Paragraph(checkLength([{ text: cased, style }], { check }), style), {
    width: check.limit('width', width),
    height: check.limit('height', height),
  });
  const { frame } = block;
  const lines = block.lines.map((line) => {
    const { x, y } = block.originOf(line);
    const place = { x: x - frame.x, width: block.widthOf(line), baseline: y - frame.y };
    return { text: block.textOf(line), ...place };
  });
  return {
    width: frame.width,
    height: frame.height,
    firstBaseline: at(lines, 0).baseline,
    lastBaseline: at(lines, lines.length - 1).baseline,
    lines,
  };
}
