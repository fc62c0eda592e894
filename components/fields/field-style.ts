import type { PixelFit } from '../../renderer/display/index.js';
import { fontStyles, px, type Box } from '../../renderer/paint/index.js';
import { textAlignmentKey, type Font } from '../../renderer/text/index.js';
import {
  colorOf,
  isRightToLeft,
  resolveForeground,
  resolveStyle,
  roundToPixel,
  toCss,
  type EdgeInsets,
  type Environment,
  type Paint,
} from '../../renderer/values/index.js';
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
