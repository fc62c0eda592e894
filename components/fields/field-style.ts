import type { PixelFit } from '../../renderer/display/embedded-item.js';
import { px, type Box } from '../../renderer/paint/dom/box.js';
import { fontStyles } from '../../renderer/paint/dom/text-element.js';
import type { Font } from '../../renderer/text/fonts/font.js';
import { textAlignmentKey } from '../../renderer/text/keys.js';
import { toCss } from '../../renderer/values/color.js';
import { isRightToLeft } from '../../renderer/values/environment-keys.js';
import type { Environment } from '../../renderer/values/environment.js';
import type { EdgeInsets } from '../../renderer/values/geometry.js';
import { roundToPixel } from '../../renderer/values/numbers.js';
import { colorOf, type Paint } from '../../renderer/values/paint.js';
import { resolveForeground, resolveStyle } from '../../renderer/values/style.js';
import { tintIn } from '../core/control-keys.js';
import type { FieldLines } from './field-lines.js';

const ALIGNMENTS = { leading: 'start', center: 'center', trailing: 'end', justified: 'justify' };

/** Gives the element the font and the colours that a Text would have in its place. */
export function writeFieldLook(box: Box, font: Font, environment: Environment): void {
  const css = (paint: Paint) => toCss(colorOf(paint));
  for (const [name, value] of Object.entries(fontStyles(font))) box.style(name, value);
  box.style('direction', isRightToLeft(environment) ? 'rtl' : 'ltr');
  box.style('text-align', ALIGNMENTS[environment.get(textAlignmentKey)]);
  box.style('color', css(resolveForeground(environment)));
  box.style('caret-color', css(resolveStyle(tintIn(environment), environment)));
  box.style('--quoin-prompt', css(resolveStyle('secondary', environment)));
}

/** Moves the element by the pixel or so that puts its first baseline where a Text's would be. */
export function writeFieldFrame(
  box: Box,
  lines: FieldLines,
  height: number,
  insets: EdgeInsets,
  { residual, scale }: PixelFit,
): void {
  const { font, pitch } = lines;
  const isMultiline = box.element.tagName === 'TEXTAREA';
  // An input ignores a line height that is less than its font's own.
  const lineHeight = isMultiline ? pitch : Math.ceil(font.ascent + font.descent) + 1;
  const [top, bottom] = [Math.round(insets.top), Math.round(insets.bottom)];
  const room = height - insets.top - insets.bottom - lines.heightOf(1);
  const baseline = roundToPixel(residual.y + insets.top + lines.baseline, scale);
  box.style('line-height', px(lineHeight));
  box.style('top', px(baseline - top - browserBaseline(box.element, font, lineHeight, scale)));
  box.style('height', px(top + Math.ceil(lineHeight + (isMultiline ? room : 0)) + bottom));
  box.style('padding-block', `${px(top)} ${px(bottom)}`);
  box.style('padding-inline', `${px(insets.leading)} ${px(insets.trailing)}`);
}

const baselines = new WeakMap<Font, Map<string, number>>();

/** Where a browser puts the baseline in a line. Each rounds in its own way, so it is asked. */
function browserBaseline(beside: Element, font: Font, lineHeight: number, scale: number): number {
  const known = baselines.get(font) ?? new Map<string, number>();
  const key = `${lineHeight} ${scale}`;
  let baseline = known.get(key);
  if (baseline !== undefined) return baseline;

  const { body } = beside.ownerDocument;
  const line = body.appendChild(beside.ownerDocument.createElement('div'));
  const mark = line.appendChild(beside.ownerDocument.createElement('span'));
  line.style.cssText = 'all: initial; position: fixed; top: 0; text-rendering: geometricPrecision';
  mark.style.cssText = 'all: unset; display: inline-block';
  Object.assign(line.style, { font: font.css, lineHeight: px(lineHeight) });
  baseline = mark.getBoundingClientRect().top - line.getBoundingClientRect().top;
  line.remove();
  baselines.set(font, known.set(key, baseline));
  return baseline;
}
