import {
  at,
  ceilToPixel,
  layoutScaleIn,
  firstIndexWhere,
  isRightToLeft,
  isSameSize,
  TOLERANCE,
  unionRect,
  type Point,
  type Proposal,
  type Rect,
  type Size,
} from '../../values/index.js';
import {
  lineLimitKey,
  lineSpacingKey,
  textAlignmentKey,
  textBoundsKey,
  truncationModeKey,
  type TextBounds,
} from '../keys.js';
import { inkOf } from './ink.js';
import { lineRuns, type Run } from './line-runs.js';
import type { Paragraph } from './paragraph.js';
import { isSqueezed, setLines, squeezedLine, type Line } from './set-lines.js';
import type { LineContent } from './wrap-line.js';

/** A paragraph set in lines for one proposal, at one scale. */
export class TextBlock {
  readonly lines: readonly Line[];
  /** The box around the lines, in which they are aligned. */
  readonly box: Size;
  /** The view's frame within that box. It differs when the bounds are trimmed or lines reserved. */
  readonly frame: Rect;
  /** The frame's size. */
  readonly size: Size;

  constructor(
    readonly paragraph: Paragraph,
    readonly proposal: Proposal,
    /** Lines are set at full size in a room that is larger by this much, and then shrunk. */
    readonly scale = 1,
    private readonly maxLines = paragraph.baseStyle.environment.get(lineLimitKey).max,
  ) {
    const { width = Infinity, height = Infinity } = proposal;
    const bounds = paragraph.baseStyle.environment.get(textBoundsKey);
    // Trimmed bounds are only known afterwards, so `within` sees to their height.
    this.lines = this.set(bounds === 'line' ? height : Infinity);
    this.box = this.measureBox(width);
    const frame = (this.frame = this.measureFrame(bounds, width));
    this.size = isSameSize(frame, this.box)
      ? this.box
      : { width: frame.width, height: frame.height };
  }

  /** A paragraph in as many lines as the proposed height has room for. */
  static within(paragraph: Paragraph, proposal: Proposal, scale = 1): TextBlock {
    const { environment } = paragraph.baseStyle;
    const whole = new TextBlock(paragraph, proposal, scale);
    if (!whole.isTooTall || environment.get(textBoundsKey) === 'line') return whole;
    const { min } = environment.get(lineLimitKey);
    if (whole.lines.length <= min) return whole;
    const withExtra = (count: number) => new TextBlock(paragraph, proposal, scale, min + count);
    // The fewest lines are shown in any case, and so are blank ones that add nothing to their ink.
    const room = Math.max(proposal.height ?? Infinity, withExtra(0).frame.height) + TOLERANCE;
    if (whole.frame.height <= room) return whole;
    const isFull = (count: number) => withExtra(count + 1).frame.height > room;
    return withExtra(firstIndexWhere(whole.lines.length - min - 1, isFull));
  }

  get isTruncated(): boolean {
    return this.lastLine.content.mark === '…';
  }

  get lastLine(): Line {
    return at(this.lines, this.lines.length - 1);
  }

  /** Whether all of the text is shown within the proposal. */
  get fits(): boolean {
    return !this.isTruncated && !this.isTooTall && !this.isTooWide;
  }

  private get isTooTall(): boolean {
    return this.frame.height > (this.proposal.height ?? Infinity) + TOLERANCE;
  }

  /** A grapheme cannot be broken, so one may be wider than the proposal. */
  private get isTooWide(): boolean {
    const { paragraph, scale } = this;
    const limit = (this.proposal.width ?? Infinity) / scale + TOLERANCE;
    const fitsInk = paragraph.baseStyle.environment.get(textBoundsKey) === 'ink';
    return this.lines.some(
      (line) =>
        line.content.width > limit &&
        (!fitsInk || (inkOf(paragraph, this.runsOf(line))?.width ?? 0) > limit),
    );
  }

  /** Whether a line is stretched to the width of the box. */
  isJustified({ isWrapped, start, end }: LineContent): boolean {
    const { environment } = this.paragraph.baseStyle;
    if (!isWrapped || environment.get(textAlignmentKey) !== 'justified') return false;
    return this.paragraph.text.slice(start, end).includes(' ');
  }

  widthOf({ content }: Line): number {
    return this.isJustified(content) ? this.box.width : content.width * this.scale;
  }

  /** The left end of a line's baseline, in the box. */
  originOf(line: Line): Point {
    const { environment } = this.paragraph.baseStyle;
    const alignment = environment.get(textAlignmentKey);
    const isFlushRight = (alignment === 'trailing') !== isRightToLeft(environment);
    const share = alignment === 'center' ? 0.5 : Number(isFlushRight);
    return { x: (this.box.width - this.widthOf(line)) * share, y: line.baseline * this.scale };
  }

  /** A line's runs, before shrinking. */
  runsOf({ content }: Line): Run[] {
    const stretchTo = this.isJustified(content) ? this.box.width / this.scale : undefined;
    return lineRuns(this.paragraph, content, stretchTo);
  }

  /** A line as it reads on the screen. */
  textOf({ content: { start, end, mark, tail } }: Line): string {
    const slice = (from: number, to: number) =>
      this.paragraph.text.slice(from, to).replace(/[\u00ad\u2060]/g, '');
    return slice(start, end) + mark + (tail ? slice(tail.start, tail.end) : '');
  }

  private set(maxHeight: number): Line[] {
    const { paragraph, scale } = this;
    const { environment } = paragraph.baseStyle;
    const maxWidth = (this.proposal.width ?? Infinity) / scale;
    if (isSqueezed(paragraph, maxWidth)) {
      return [squeezedLine(paragraph, environment.get(lineSpacingKey))];
    }
    return setLines(paragraph, {
      maxWidth,
      maxHeight: maxHeight / scale,
      minLines: environment.get(lineLimitKey).min,
      maxLines: this.maxLines,
      lineSpacing: environment.get(lineSpacingKey),
      truncationMode: environment.get(truncationModeKey),
      fitsInk: environment.get(textBoundsKey) === 'ink',
    });
  }

  private measureBox(maxWidth: number): Size {
    const { lastLine, scale } = this;
    let widest = 0;
    for (const { content } of this.lines) {
      widest = Math.max(widest, this.isJustified(content) ? maxWidth : content.width * scale);
    }
    return {
      width: this.hug(widest, maxWidth),
      height: Math.max(0, lastLine.baseline + lastLine.descent) * scale,
    };
  }

  private hug(width: number, maxWidth: number): number {
    const scale = layoutScaleIn(this.paragraph.baseStyle.environment);
    return Math.min(ceilToPixel(width, scale), maxWidth);
  }

  private measureFrame(bounds: TextBounds, maxWidth: number): Rect {
    const { box, lines, lastLine, scale } = this;
    const { min } = this.paragraph.baseStyle.environment.get(lineLimitKey);
    const pitch = lastLine.ascent + lastLine.descent + lastLine.leading;
    const reserved = Math.max(0, min - lines.length) * pitch * scale;
    if (bounds === 'line') return { x: 0, y: 0, width: box.width, height: box.height + reserved };

    const first = at(lines, 0);
    const y = (first.baseline - first.capHeight) * scale;
    const capitals = { x: 0, y, width: box.width, height: lastLine.baseline * scale - y };
    const trimmed = (bounds === 'ink' ? this.measureInk() : undefined) ?? capitals;
    // Justified lines fill any width, so trimming their sides would narrow them again and again.
    const { x, width } = lines.some(({ content }) => this.isJustified(content))
      ? capitals
      : trimmed;
    return { x, y: trimmed.y, width: Math.min(width, maxWidth), height: trimmed.height + reserved };
  }

  private measureInk(): Rect | undefined {
    const { scale } = this;
    const boxes = this.lines.flatMap((line) => {
      const ink = inkOf(this.paragraph, this.runsOf(line));
      if (!ink) return [];
      const { x, y } = this.originOf(line);
      const size = { width: ink.width * scale, height: ink.height * scale };
      return { x: x + ink.x * scale, y: y + ink.y * scale, ...size };
    });
    return boxes.length > 0 ? boxes.reduce(unionRect) : undefined;
  }
}
