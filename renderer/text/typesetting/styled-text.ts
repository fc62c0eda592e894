import { at, firstIndexWhere, largest, skipExtenders } from '../../values/index.js';
import type { Font } from '../fonts/font.js';
import type { RunStyle } from '../run-style.js';
import { SOFT_HYPHEN, toPrintable } from '../unicode/characters.js';

export interface Span {
  readonly start: number;
  readonly end: number;
  readonly style: RunStyle;
}

export interface Piece {
  readonly text: string;
  readonly style: RunStyle;
}

const addText = (whole: string, { text }: Piece) => whole + text;

function spansOf(pieces: readonly Piece[], source: string): Span[] {
  const spans: Span[] = [];
  let offset = 0;
  let end = 0;
  for (const { text, style } of pieces) {
    offset += text.length;
    if (offset <= end) continue;
    const start = (spans.at(-1)?.style === style ? spans.pop()?.start : undefined) ?? end;
    // A letter and its marks can only be shaped in one style.
    end = offset < source.length ? skipExtenders(source, offset) : offset;
    spans.push({ start, end, style });
  }
  return spans;
}

/** A string with a style for each of its characters. */
export class StyledText {
  /** What is read out and copied. */
  readonly source: string;
  /** What is set. It has the source's offsets. */
  readonly text: string;
  /** Never empty: a text without characters still has a height. */
  readonly spans: readonly Span[];
  readonly hasTabs: boolean;
  readonly hasSoftHyphens: boolean;
  private lastSpanIndex = 0;

  constructor(
    pieces: readonly Piece[],
    readonly baseStyle: RunStyle,
  ) {
    const source = pieces.reduce(addText, '');
    this.source = source;
    this.text = toPrintable(source);
    this.spans =
      source === '' || pieces.length === 1
        ? [{ start: 0, end: source.length, style: source === '' ? baseStyle : at(pieces, 0).style }]
        : spansOf(pieces, source);
    this.hasTabs = source.includes('\t');
    this.hasSoftHyphens = source.includes(SOFT_HYPHEN);
  }

  /** The size of its largest font. */
  get largestSize(): number {
    return largest(this.spans.map(({ style }) => style.font.size));
  }

  /** The spans that a stretch touches. An empty stretch has the one that it lies in. */
  spansIn(start: number, end: number): readonly Span[] {
    if (this.spans.length === 1) return this.spans;
    return this.spans.slice(this.spanIndex(start), this.spanIndex(Math.max(start, end - 1)) + 1);
  }

  styleAt(offset: number): RunStyle {
    return at(this.spans, this.spanIndex(offset)).style;
  }

  /** The characters of a stretch as they are shaped. */
  shown(start: number, end: number): string {
    let text = this.text.slice(start, end);
    if (this.hasSoftHyphens) text = text.replaceAll(SOFT_HYPHEN, '');
    return this.hasTabs ? text.replaceAll('\t', ' ') : text;
  }

  /** The advance of a stretch. A change of colour does not interrupt shaping; one of font does. */
  measure(start: number, end: number, isRightToLeft = false): number {
    const only = this.spans.length === 1 ? at(this.spans, 0).style : undefined;
    if (only && !only.box) {
      const { font } = only;
      const quick = isRightToLeft ? undefined : font.quickWidth(this.text, start, end);
      return quick ?? font.width(this.shown(start, end), isRightToLeft);
    }
    let width = 0;
    let font: Font | undefined;
    let from = start;
    for (const span of this.spansIn(start, end)) {
      const { box } = span.style;
      if (font && (box || font !== span.style.font)) {
        width += font.width(this.shown(from, span.start), isRightToLeft);
        from = span.start;
      }
      if (box && start <= span.start && span.start < end) width += box.width;
      if (box) from = span.end;
      font = box ? undefined : span.style.font;
    }
    return width + (font?.width(this.shown(from, end), isRightToLeft) ?? 0);
  }

  private spanIndex(offset: number): number {
    const { spans } = this;
    if (spans.length === 1) return 0;
    // Words are measured in order, so it is nearly always beside the last one.
    for (
      let index = Math.max(0, this.lastSpanIndex - 1);
      index <= this.lastSpanIndex + 1;
      index++
    ) {
      const span = spans[index];
      if (span && span.start <= offset && offset < span.end) return (this.lastSpanIndex = index);
    }
    return (this.lastSpanIndex = firstIndexWhere(
      spans.length - 1,
      (index) => at(spans, index).end > offset,
    ));
  }
}
