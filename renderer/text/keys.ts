import { EnvironmentKey, type ColorValue } from '../values/index.js';
import type { FontDesign } from './fonts/bundled.js';
import type { DynamicTypeSize, TextStyle } from './text-styles.js';

/** The font that the modifiers so far have asked for. */
export interface FontRequest {
  readonly textStyle: TextStyle | undefined;
  readonly size: number | undefined;
  readonly weight: number | undefined;
  readonly families: readonly string[];
  readonly design: FontDesign;
  readonly features: Readonly<Record<string, number>>;
  readonly axes: Readonly<Record<string, number>>;
}

export const fontKey = new EnvironmentKey<FontRequest>({
  textStyle: 'body',
  size: undefined,
  weight: undefined,
  families: [],
  design: 'default',
  features: {},
  axes: {},
});

export const dynamicTypeSizeKey = new EnvironmentKey<DynamicTypeSize>('large');

/** The browser's minimum font size. Text that was laid out smaller would be shown larger. */
export const leastFontSizeKey = new EnvironmentKey(0);
/** Unlike the font's own weight, this one outlasts a change of font further in. */
export const fontWeightKey = new EnvironmentKey<number | null>(null);
export const italicKey = new EnvironmentKey(false);
export const monospacedDigitKey = new EnvironmentKey(false);
export const kerningKey = new EnvironmentKey(0);
export const trackingKey = new EnvironmentKey(0);
export const baselineOffsetKey = new EnvironmentKey(0);

export type Decoration = { readonly color: ColorValue | undefined } | null;
export const underlineKey = new EnvironmentKey<Decoration>(null);
export const strikethroughKey = new EnvironmentKey<Decoration>(null);

/** A change of case that is made when text is shown. */
export type TextCase = 'uppercase' | 'lowercase';
export const textCaseKey = new EnvironmentKey<TextCase | null>(null);

/** How the lines of a text line up with each other. */
export type TextAlignment = 'leading' | 'center' | 'trailing' | 'justified';
export const textAlignmentKey = new EnvironmentKey<TextAlignment>('leading');

/** Where the last line loses characters. */
export type TruncationMode = 'head' | 'middle' | 'tail';
export const truncationModeKey = new EnvironmentKey<TruncationMode>('tail');

/** What a text's frame is drawn around. */
export type TextBounds = 'line' | 'capHeight' | 'ink';
export const textBoundsKey = new EnvironmentKey<TextBounds>('line');

export const lineLimitKey = new EnvironmentKey({ min: 1, max: Infinity });
export const lineSpacingKey = new EnvironmentKey(0);
export const minimumScaleFactorKey = new EnvironmentKey(1);
export const textSelectionKey = new EnvironmentKey(true);

/** Knows where the words of some languages may be split. */
export interface Hyphenation {
  /** The offsets in a text at which a line may end with a hyphen. */
  breaksIn(text: string, locale: string): number[];
}

export const hyphenationKey = new EnvironmentKey<Hyphenation | null>(null);
