import type { PixelFit } from '../../renderer/display/index.js';
import {
  fontStyles,
  px,
  writeSelectionTint,
  writeSharedStyles,
  type Box,
  type Styles,
} from '../../renderer/paint/index.js';
import {
  backplateIn,
  langIn,
  textAlignmentKey,
  textPaintIn,
  type Font,
} from '../../renderer/text/index.js';
import {
  colorOf,
  hasPageLayout,
  isRightToLeft,
  ownTintIn,
  resolveStyle,
  roundToPixel,
  toCss,
  type EdgeInsets,
  type Environment,
  type Paint,
} from '../../renderer/values/index.js';
import { redactorKey } from '../core/content-keys.js';
import type { FieldLines } from './field-lines.js';

const ALIGNMENTS = { leading: 'start', center: 'center', trailing: 'end', justified: 'justify' };

/** iOS zooms the page when a field with a smaller font takes the focus. */
const SMALLEST_UNZOOMED = 16;

/** How much larger a field is laid out than it is shown. Only iOS has the property that is asked for. */
function enlargementOf({ size }: Font): number {
  const wouldZoom =
    size > 0 &&
    size < SMALLEST_UNZOOMED &&
    typeof CSS === 'object' &&
    'supports' in CSS &&
    CSS.supports('-webkit-touch-callout', 'none');
  return wouldZoom ? (SMALLEST_UNZOOMED + 0.01) / size : 1;
}

/** The font and the colours that a Text would have in a field's place. */
function lookOf(font: Font, environment: Environment): Styles {
  const css = (paint: Paint) => toCss(colorOf(paint));
  const isRedacted = environment.get(redactorKey) !== null;
  const backplate = backplateIn(environment);
  return {
    ...fontStyles(font.scaled(enlargementOf(font))),
    direction: isRightToLeft(environment) ? 'rtl' : 'ltr',
    'text-align': ALIGNMENTS[environment.get(textAlignmentKey)],
    // Discs also keep the text from being copied or found.
    '-webkit-text-security': isRedacted ? 'disc' : '',
    color: isRedacted ? 'transparent' : css(textPaintIn(environment)),
    'background-color': backplate ? toCss(backplate) : '',
    'background-clip': backplate ? 'content-box' : '',
    'caret-color': css(resolveStyle('tint', environment)),
    '--quoin-prompt': isRedacted ? 'transparent' : css(resolveStyle('secondary', environment)),
  };
}

export function writeFieldLook(box: Box, font: Font, environment: Environment): void {
  writeSharedStyles(box, lookOf(font, environment));
  box.attribute('lang', langIn(environment));
  writeSelectionTint(box, ownTintIn(environment));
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
  // An input ignores a line height below its font's own, and WebKit splits an odd surplus unevenly.
  const lineHeight = isMultiline ? pitch : Math.round(font.ascent) + Math.round(font.descent) + 2;
  const [top, bottom] = [Math.round(insets.top), Math.round(insets.bottom)];
  const room = height - insets.top - insets.bottom - lines.heightOf(1);
  const baseline = roundToPixel(residual.y + insets.top + lines.baseline, scale);
  const factor = enlargementOf(font);
  const enlarged = (length: number) => px(length * factor);
  const drop = browserBaseline(box.element, font.scaled(factor), lineHeight * factor, scale);
  box.style('line-height', enlarged(lineHeight));
  box.style('top', px(baseline - top - drop / factor));
  box.style('height', enlarged(top + Math.ceil(lineHeight + (isMultiline ? room : 0)) + bottom));
  box.style('padding-block', `${enlarged(top)} ${enlarged(bottom)}`);
  box.style('padding-inline', `${enlarged(insets.leading)} ${enlarged(insets.trailing)}`);
  box.style('width', factor === 1 ? '' : `${100 * factor}%`);
  box.style('transform', factor === 1 ? '' : `scale(${1 / factor})`);
  box.style('transform-origin', factor === 1 ? '' : '0 0');
}

const baselines = new WeakMap<Font, Map<string, number>>();

/** Where a browser puts the baseline in a line. Each rounds in its own way, so it is asked. */
function browserBaseline(beside: Element, font: Font, lineHeight: number, scale: number): number {
  if (!hasPageLayout(beside))
    return (lineHeight + Math.round(font.ascent) - Math.round(font.descent)) / 2;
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
