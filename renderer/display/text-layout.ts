import type { Path, Point, Rect, Size } from '../values/index.js';

declare const valueBrand: unique symbol;

/** Names a mark on part of a text that a renderer can look for. Make one with `textAttributeKey`. */
export class TextAttributeKey<Value> {
  declare readonly [valueBrand]: (value: Value) => Value;
}

/** The room that type takes by its font's metrics, in the Text's own coordinates. */
export interface TypographicBounds {
  /** The left end of the baseline. */
  readonly origin: Point;
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
  /** The room between this line's descent and the next one's ascent. */
  readonly leading: number;
  /** From the top of the ascent to the bottom of the descent. */
  readonly rect: Rect;
}

/** What lines, runs and glyphs have in common. */
export interface TextPart {
  readonly typographicBounds: TypographicBounds;
  /** Offsets in the paragraph's string. They are equal for an added ellipsis or hyphen. */
  readonly range: { readonly start: number; readonly end: number };
  /** The characters as they are shown. */
  readonly text: string;
  /** The value that `customAttribute` gave this part. A line has that of its first run with one. */
  attribute<Value>(key: TextAttributeKey<Value>): Value | undefined;
}

/** What is drawn as one: a letter with its marks, a ligature, a syllable or an emoji. */
export interface TextGlyph extends TextPart {
  /** The outline, where the glyph lies. Emoji and characters from the system's fonts have none. */
  readonly path: Path | undefined;
}

/** The glyphs of one style and direction, from left to right. */
export interface TextRun extends TextPart, ReadonlyArray<TextGlyph> {
  readonly layoutDirection: 'leftToRight' | 'rightToLeft';
}

/** The runs of a line, from left to right. */
export interface TextLine extends TextPart, ReadonlyArray<TextRun> {}

/** The lines of a text. These are arrays, so `layout.flat(2)` gives every glyph. */
export interface TextLayout extends ReadonlyArray<TextLine> {
  /** The size of the view, which a renderer's `sizeThatFits` may have made larger than the text. */
  readonly size: Size;
  readonly isTruncated: boolean;
}
