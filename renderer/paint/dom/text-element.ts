import type { PaintedRun, PaintFont, TextItem, TextLook, TextRule } from '../../display/index.js';
import { at, colorOf, roundToPixel, toCss, type Point } from '../../values/index.js';
import { snapRule } from '../snap.js';
import { Box, px } from './box.js';
import { sharedClass } from './style-sheet.js';
import { writeParts, type Part, type Styles } from './text-parts.js';

export interface TextPlacement {
  /** What snapping took off the text's position. */
  readonly residual: Point;
  readonly scale: number;
  /** Without ink, the element is only there to be read out, found and selected. */
  readonly hasInk: boolean;
}

const INDENT = '--quoin-indent';

export function writeText(box: Box, item: TextItem, placement: TextPlacement): void {
  const showsSource = placement.hasInk && item.isVerbatim;
  const struts = strutsOf(item, placement);
  writeFont(box, item, struts[0]);
  box.style('color', showsSource ? toCss(colorOf(item.paint)) : 'transparent');
  box.style('user-select', item.isSelectable ? '' : 'none');
  box.style('-webkit-user-select', item.isSelectable ? '' : 'none');

  const parts = sourceParts(item, struts, showsSource);
  if (placement.hasInk) {
    if (!showsSource) for (const run of item.runs) parts.push(runPart(run, placement));
    for (const rule of item.rules) parts.push(rulePart(rule, placement));
  }
  writeParts(box.element, parts);
}

const withInlineLook = new WeakSet<Box>();

/** Many texts have one font and one first line, so they share a class where they can. */
function writeFont(
  box: Box,
  { font, isRightToLeft, isTruncated }: TextItem,
  strut: Styles = {},
): void {
  const direction = isRightToLeft ? 'rtl' : 'ltr';
  const { [INDENT]: indent = '0px', ...line } = strut;
  const styles = () => ({ ...fontStyles(font), ...line, direction });
  const key = `${font.css} ${font.letterSpacing} ${direction} ${Object.values(line).join()}`;
  const shared = withInlineLook.has(box)
    ? undefined
    : sharedClass(box.element.ownerDocument, key, styles);
  box.attribute(
    'class',
    `quoin-text${isTruncated ? ' quoin-truncated' : ''}${shared ? ` ${shared}` : ''}`,
  );
  box.style(INDENT, indent === '0px' ? '' : indent);
  if (shared) return;
  withInlineLook.add(box);
  for (const [name, value] of Object.entries(styles())) box.style(name, value);
}

export const fontStyles = (font: PaintFont): Styles => ({
  'font-family': font.family,
  'font-size': px(font.size),
  'font-weight': String(font.weight),
  'font-style': font.isItalic ? 'italic' : 'normal',
  'letter-spacing': px(font.letterSpacing),
});

function lookStyles({ font, paint }: TextLook, isSeen: boolean): Styles {
  return { ...fontStyles(font), color: isSeen ? toCss(colorOf(paint)) : 'transparent' };
}

/** Baselines are snapped where they are on the screen, so that those of neighbours stay level. */
const snappedY = (y: number, { residual, scale }: TextPlacement) =>
  roundToPixel(y + residual.y, scale);

function strutsOf({ lines }: TextItem, placement: TextPlacement): Styles[] {
  let top = 0;
  return lines.map(({ indent, baseline, descent }) => {
    const drop = Math.floor(descent);
    const pitch = snappedY(baseline, placement) + drop - top;
    top += pitch;
    return { [INDENT]: px(indent), '--quoin-pitch': px(pitch), '--quoin-drop': px(-drop) };
  });
}

function sourceParts(item: TextItem, struts: readonly Styles[], isSeen: boolean): Part[] {
  const { source, spans, lines } = item;
  let lineIndex = 1;
  return spans.flatMap(({ start, look }, index) => {
    const end = spans[index + 1]?.start ?? source.length;
    const parts: Part[] = [];
    let from = start;
    for (; (lines[lineIndex]?.start ?? Infinity) <= end; lineIndex++) {
      const to = at(lines, lineIndex).start;
      const className = source[to - 1] === '\n' ? 'quoin-line' : 'quoin-line quoin-wrap';
      parts.push(source.slice(from, to), { className, styles: at(struts, lineIndex) });
      from = to;
    }
    parts.push(source.slice(from, end));
    const filled = parts.filter((part) => part !== '');
    if (!look) return filled;
    const rise: Styles = look.rise === 0 ? {} : { position: 'relative', top: px(-look.rise) };
    return { styles: { ...lookStyles(look, isSeen), ...rise }, parts: filled };
  });
}

function runPart(run: PaintedRun, placement: TextPlacement): Part {
  const strut = Math.ceil(run.font.size);
  const styles = {
    ...lookStyles(run, true),
    direction: run.isRightToLeft ? 'rtl' : 'ltr',
    left: px(run.x),
    top: px(snappedY(run.y, placement) - run.rise - strut),
    '--quoin-pitch': px(strut),
  };
  return { className: 'quoin-run', styles, run: run.text, isInk: true };
}

function rulePart(rule: TextRule, { residual, scale }: TextPlacement): Part {
  const { x, y, width, height } = snapRule(rule, 0, residual.y, scale);
  const frame = { left: px(x), top: px(y), width: px(width), height: px(height) };
  const styles = { position: 'absolute', ...frame, 'background-color': toCss(colorOf(rule.paint)) };
  return { styles, isInk: true };
}
