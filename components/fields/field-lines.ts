import {
  lineSpacingKey,
  Paragraph,
  runStyleOf,
  setLines,
  type Font,
  type RunStyle,
} from '../../renderer/text/index.js';
import { TOLERANCE, type Environment } from '../../renderer/values/index.js';

/** The measurements of a field's text, as a Text would set it. */
export class FieldLines {
  readonly font: Font;
  /** From one baseline to the next. */
  readonly pitch: number;
  /** The room above the first line, and below the last. */
  readonly margin: number;
  private readonly style: RunStyle;
  private readonly counts = new Map<number, number>();
  private prepared: Paragraph | undefined;

  constructor(
    private readonly text: string,
    environment: Environment,
    hasMargins: boolean,
  ) {
    const { font, leading } = (this.style = runStyleOf(environment));
    this.font = font;
    // A single line is measured by nobody, which is how other text asks for its fonts.
    font.requestFacesFor(text);
    this.pitch = font.ascent + font.descent + leading + environment.get(lineSpacingKey);
    this.margin = hasMargins ? leading / 2 : 0;
  }

  get baseline(): number {
    return this.margin + this.font.ascent;
  }

  /** The width at which no line wraps. */
  get idealWidth(): number {
    return this.set(Infinity).reduce((widest, { content }) => Math.max(widest, content.width), 0);
  }

  countIn(width: number): number {
    // Stacks ask for the size at no width, where a line for each letter helps nobody.
    const count = this.counts.get(width) ?? (width > 0 ? this.set(width).length : 1);
    this.counts.set(width, count);
    return count;
  }

  heightOf(count: number): number {
    return this.baseline + (count - 1) * this.pitch + this.font.descent + this.margin;
  }

  /** How many whole lines a height has room for. */
  roomIn(height: number): number {
    return Math.floor((height - this.heightOf(1) + TOLERANCE) / this.pitch) + 1;
  }

  private set(maxWidth: number) {
    const { text, style } = this;
    return setLines((this.prepared ??= new Paragraph([{ text, style }], style)), {
      maxWidth,
      maxHeight: Infinity,
      minLines: 1,
      maxLines: Infinity,
      lineSpacing: 0,
      truncationMode: 'tail',
      fitsInk: false,
    });
  }
}
