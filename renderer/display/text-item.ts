import type { Paint, Rect, Rgba, Size } from '../values/index.js';
import type { ElementSpec } from './items.js';

/** A font as a browser needs it. A user's family name is escaped. */
export interface PaintFont {
  /** The value of the CSS `font` shorthand. */
  readonly css: string;
  readonly family: string;
  readonly size: number;
  readonly weight: number;
  readonly isItalic: boolean;
  readonly letterSpacing: number;
  /** A language tag, or else empty. */
  readonly locale: string;
}

export interface TextLook {
  readonly font: PaintFont;
  readonly paint: Paint;
  /** How far the characters are raised above their line's baseline. */
  readonly rise: number;
}

/** Characters of one look and one direction. `x` is their left end and `y` their line's baseline. */
export interface PaintedRun extends TextLook {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly isRightToLeft: boolean;
}

/** An underline or a strikethrough. */
export interface TextRule extends Rect {
  readonly paint: Paint;
}

/** A stretch of the source. It ends where the next one starts. */
export interface SourceSpan {
  readonly start: number;
  /** Left out where the span looks like the text around it. */
  readonly look: TextLook | undefined;
  /** The link that it is part of. The spans of one link have the same key. */
  readonly element?: ElementSpec | undefined;
  /** Set where its one character stands for a view, which is painted apart. */
  readonly view?: { readonly width: number; readonly label: string } | undefined;
}

/** A line of the source. It ends where the next one starts. */
export interface SourceLine {
  readonly start: number;
  /** From the edge at which the paragraph's direction starts. */
  readonly indent: number;
  readonly baseline: number;
  readonly descent: number;
}

/** A paragraph: the runs that are seen, and the source that is read out, found and copied. */
export interface TextItem extends TextLook {
  readonly kind: 'text';
  readonly key: object;
  readonly size: Size;
  readonly bounds: Rect;
  readonly runs: readonly PaintedRun[];
  readonly rules: readonly TextRule[];
  readonly source: string;
  readonly spans: readonly SourceSpan[];
  readonly lines: readonly SourceLine[];
  readonly isRightToLeft: boolean;
  /** Its language, where that is not the page's. */
  readonly lang: string | undefined;
  /** Whether a browser that sets the source in these lines arrives at exactly the runs. */
  readonly isVerbatim: boolean;
  /** Whether the source holds more than the lines show. */
  readonly isTruncated: boolean;
  readonly isSelectable: boolean;
  /** What the highlight of selected text is made from, unless that is the browser's own. */
  readonly tint: Rgba | undefined;
}
