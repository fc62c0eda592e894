import { at, equal, isRightToLeft } from '../../values/index.js';
import { hyphenationKey } from '../keys.js';
import type { RunStyle } from '../run-style.js';
import { directionsOf } from '../unicode/bidi.js';
import { StyledText, type Piece, type Span } from './styled-text.js';
import type { TextBlock } from './text-block.js';
import { prepareWords, type Word } from './words.js';

/** Apple's default distance between tab stops. */
const TAB_INTERVAL = 28;

export const nextTabStop = (x: number): number =>
  (Math.floor(x / TAB_INTERVAL + 1e-6) + 1) * TAB_INTERVAL;

/** A longer text is likely to wrap, and so to need its words anyway. */
const LONGEST_LABEL = 64;

/** A styled text with all that can be known about it before its width is. */
export class Paragraph extends StyledText {
  /** How it is set when it has all the room that it wants, once that was asked. */
  unconstrained: TextBlock | undefined = undefined;
  /** How it was last set in a width, with all the height that it wants. */
  wrapped: TextBlock | undefined = undefined;
  readonly bidi = directionsOf(this.text, isRightToLeft(this.baseStyle.environment));
  /** The width of a short, plain text in one line. Unless such a text wraps, it needs no words. */
  readonly labelWidth = this.measureLabel();
  private knownWords: readonly Word[] | undefined = undefined;

  /** If it only adds to the end of `earlier`, as a streamed answer does, only that end is measured. */
  constructor(pieces: readonly Piece[], baseStyle: RunStyle, earlier?: Paragraph) {
    super(pieces, baseStyle);
    if (this.labelWidth === undefined && earlier?.knownWords && this.continues(earlier))
      this.knownWords = prepareWords(this, earlier.knownWords);
  }

  get words(): readonly Word[] {
    return (this.knownWords ??= prepareWords(this, []));
  }

  /** Whether the paragraph that an offset lies in runs from the right. */
  isRightToLeftAt(offset: number): boolean {
    return this.bidi.baseLevels?.[offset] === 1;
  }

  private measureLabel(): number | undefined {
    const { text, spans } = this;
    const { font, box } = at(spans, 0).style;
    const isPlain = spans.length === 1 && !box && !this.bidi.levels && !text.endsWith(' ');
    return isPlain && text.length <= LONGEST_LABEL
      ? font.quickWidth(text, 0, text.length)
      : undefined;
  }

  private continues({ text, spans, bidi, baseStyle }: Paragraph): boolean {
    const hyphenationOf = ({ environment }: RunStyle) => environment.get(hyphenationKey);
    const hasSameFont = ({ start, style }: Span, index: number) =>
      this.spans[index]?.start === start &&
      this.spans[index].style.font === style.font &&
      equal(this.spans[index].style.box, style.box);
    return (
      !bidi.levels &&
      !this.bidi.levels &&
      this.text.startsWith(text) &&
      baseStyle.font.locale === this.baseStyle.font.locale &&
      equal(hyphenationOf(baseStyle), hyphenationOf(this.baseStyle)) &&
      spans.every(hasSameFont) &&
      (this.spans[spans.length]?.start ?? Infinity) >= text.length
    );
  }

  /** A change of direction interrupts shaping, and only the whole paragraph says where those are. */
  override measure(start: number, end: number): number {
    const { levels } = this.bidi;
    if (!levels) return super.measure(start, end);
    let width = 0;
    for (let from = start, to = start; from < end; from = to) {
      while (to < end && levels[to] === levels[from]) to++;
      width += super.measure(from, to, (levels[from] ?? 0) % 2 === 1);
    }
    return width;
  }

  /** Where the pen is after a word's spaces, given where it is after the word's letters. */
  afterGap(word: Word, x: number): number {
    if (!this.hasTabs || !this.text.slice(word.end, word.spacesEnd).includes('\t')) {
      return x + word.gap;
    }
    let pen = x;
    for (let offset = word.end; offset < word.spacesEnd; offset++) {
      pen = this.text[offset] === '\t' ? nextTabStop(pen) : pen + this.measure(offset, offset + 1);
    }
    return pen;
  }
}
