import type {
  ElementSpec,
  PaintedRun,
  SourceSpan,
  TextItem,
  TextLook,
  TextRule,
} from '../../display/index.js';
import { at, colorOf, roundToPixel, toCss, type Point, type Size } from '../../values/index.js';
import { snapRule } from '../snap.js';
import { Box } from './box.js';
import { px } from './px.js';
import { sharedClass, type Styles } from './shared-class.js';
import { fontStyles, heightStyles, INDENT, writeTextLook, type Strut } from './text-look.js';
import { writeParts, type Part } from './text-parts.js';
import { writeSelectionTint } from './tint.js';

export interface TextPlacement {
  /** What snapping took off the text's position. */
  readonly residual: Point;
  readonly scale: number;
  /** Without ink, the element is only there to be read out, found and selected. */
  readonly hasInk: boolean;
  /** Keeps its last word apart from the next text's first, for what goes by the markup alone. */
  readonly endsInBreak: boolean | undefined;
  /** A control's text is not copied, and so need not be in the flow. */
  readonly isInControl: boolean;
  /** Whether it is surely narrower than its parent. */
  readonly isNarrower: boolean;
}

const BREAK: Part = { tag: 'br', styles: {} };

const UNREAD = { 'aria-hidden': 'true' };

export function writeText(box: Box, item: TextItem, frame: Size, placement: TextPlacement): void {
  writeMargins(box, frame, placement);
  const showsSource = placement.hasInk && item.isVerbatim;
  const struts = strutsOf(item, placement);
  writeTextLook(box, item, at(struts, 0), placement.scale);
  box.attribute('lang', item.lang);
  writeSelectionTint(box, placement.isInControl ? undefined : item.tint);
  box.style('color', showsSource ? toCss(colorOf(item.paint)) : 'transparent');

  const parts = sourceParts(item, struts, showsSource, box.element.ownerDocument);
  if (placement.hasInk) {
    if (!showsSource) for (const run of item.runs) parts.push(runPart(run, item, placement));
    for (const rule of item.rules) parts.push(rulePart(rule, placement));
  }
  if (placement.endsInBreak) parts.push(BREAK);
  writeParts(box.element, parts);
}

/** In its parent's flow a text takes no height, and all of the width, whichever way that runs. */
function writeMargins(
  box: Box,
  { width, height }: Size,
  { isInControl, isNarrower }: TextPlacement,
) {
  // A browser takes much longer over `calc`, but `auto` cannot be negative.
  const rest = isNarrower ? 'auto' : `calc(100% - ${px(width)})`;
  box.style('margin-right', isInControl ? '' : rest);
  box.style('margin-bottom', isInControl ? '' : px(-height));
}

function lookStyles({ font, paint }: TextLook, isSeen: boolean): Styles {
  return { ...fontStyles(font), color: isSeen ? toCss(colorOf(paint)) : 'transparent' };
}

/** Baselines are snapped where they are on the screen, so that those of neighbours stay level. */
const snappedY = (y: number, { residual, scale }: TextPlacement) =>
  roundToPixel(y + residual.y, scale);

function strutsOf({ lines }: TextItem, placement: TextPlacement): Strut[] {
  let top = 0;
  return lines.map(({ indent, baseline, descent }) => {
    const drop = Math.floor(descent);
    const pitch = snappedY(baseline, placement) + drop - top;
    top += pitch;
    return { indent, pitch, drop };
  });
}

const lastStarts = new WeakMap<Document, { strut: Strut; isWrapped: boolean; part: Part }>();

/** What starts a line after the first. Most are like the one before. */
function lineStart(strut: Strut, isWrapped: boolean, page: Document): Part {
  const last = lastStarts.get(page);
  const isSame =
    last?.isWrapped === isWrapped &&
    last.strut.pitch === strut.pitch &&
    last.strut.drop === strut.drop &&
    last.strut.indent === strut.indent;
  if (isSame) return last.part;
  const height = heightStyles(strut);
  // The first line's indent would be inherited.
  const shared = sharedClass(page, { ...height, [INDENT]: '0px' });
  const part = {
    className: `quoin-line${isWrapped ? ' quoin-wrap' : ''}${shared ? ` ${shared}` : ''}`,
    // Its line break would otherwise become part of a link's name.
    attributes: UNREAD,
    styles: shared && strut.indent === 0 ? {} : { ...height, [INDENT]: px(strut.indent) },
  };
  lastStarts.set(page, { strut, isWrapped, part });
  return part;
}

function sourceParts(
  item: TextItem,
  struts: readonly Strut[],
  isSeen: boolean,
  page: Document,
): Part[] {
  const { source, spans, lines } = item;
  if (lines.length === 1 && spans.length === 1 && !spans[0]?.look) return source ? [source] : [];
  let lineIndex = 1;
  const partsOf = ({ start, look, view }: SourceSpan, index: number): Part[] => {
    const end = spans[index + 1]?.start ?? source.length;
    const parts: Part[] = view ? [roomFor(view)] : [];
    let from = view ? start + 1 : start;
    for (; (lines[lineIndex]?.start ?? Infinity) <= end; lineIndex++) {
      const to = at(lines, lineIndex).start;
      parts.push(
        source.slice(from, to),
        lineStart(at(struts, lineIndex), source[to - 1] !== '\n', page),
      );
      from = to;
    }
    parts.push(source.slice(from, end));
    const filled = parts.filter((part) => part !== '');
    if (!look) return filled;
    const rise: Styles = look.rise === 0 ? {} : { position: 'relative', top: px(-look.rise) };
    return [
      {
        styles: { ...lookStyles(look, isSeen), ...rise },
        attributes: langOf(look, item),
        parts: filled,
      },
    ];
  };
  return spans.some(({ element }) => element)
    ? withLinks(spans, spans.map(partsOf))
    : spans.flatMap(partsOf);
}

/** What lies between links has an element too, so that a link stays put when lines wrap anew. */
function withLinks(spans: readonly SourceSpan[], partsOfSpans: readonly Part[][]): Part[] {
  const groups: { element: ElementSpec | undefined; styles: Styles; parts: Part[] }[] = [];
  spans.forEach(({ element }, index) => {
    if (index === 0 || spans[index - 1]?.element?.key !== element?.key)
      groups.push({ element, styles: {}, parts: [] });
    for (const part of at(partsOfSpans, index)) groups.at(-1)?.parts.push(part);
  });
  return groups;
}

/** The view itself is hidden from assistive technology, so that it is read in its sentence. */
const roomFor = ({ width, label }: NonNullable<SourceSpan['view']>): Part => ({
  styles: { 'padding-inline-start': px(width) },
  attributes: label ? { role: 'img', 'aria-label': label } : {},
});

const langOf = ({ font }: TextLook, item: TextItem) =>
  font.locale === item.font.locale ? {} : { lang: font.locale };

function runPart(run: PaintedRun, item: TextItem, placement: TextPlacement): Part {
  const strut = Math.ceil(run.font.size);
  const styles = {
    ...lookStyles(run, true),
    direction: run.isRightToLeft ? 'rtl' : 'ltr',
    left: px(run.x),
    top: px(snappedY(run.y, placement) - run.rise - strut),
    '--quoin-pitch': px(strut),
  };
  return {
    className: 'quoin-run',
    styles,
    attributes: { ...UNREAD, ...langOf(run, item), 'data-run': run.text },
  };
}

function rulePart(rule: TextRule, { residual, scale }: TextPlacement): Part {
  const { x, y, width, height } = snapRule(rule, 0, residual.y, scale);
  const frame = { left: px(x), top: px(y), width: px(width), height: px(height) };
  const styles = { position: 'absolute', ...frame, 'background-color': toCss(colorOf(rule.paint)) };
  return { styles, attributes: UNREAD };
}
