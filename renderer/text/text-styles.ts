import { at } from '../values/index.js';

export const DYNAMIC_TYPE_SIZES = [
  'xSmall',
  'small',
  'medium',
  'large',
  'xLarge',
  'xxLarge',
  'xxxLarge',
  'accessibility1',
  'accessibility2',
  'accessibility3',
  'accessibility4',
  'accessibility5',
] as const;

/** How large the reader wants text to be. `'large'` is the default. */
export type DynamicTypeSize = (typeof DYNAMIC_TYPE_SIZES)[number];

const BODY = '14/19 15/20 16/21 17/22 19/24 21/26 23/29 28/34 33/40 40/48 47/56 53/62';

/** Size/pitch at each Dynamic Type size, from Apple's Human Interface Guidelines. */
export const TEXT_STYLES = {
  largeTitle: '31/38 32/39 33/40 34/41 36/43 38/46 40/48 44/52 48/57 52/61 56/66 60/70',
  title: '25/31 26/32 27/33 28/34 30/37 32/39 34/41 38/46 43/51 48/57 53/62 58/68',
  title2: '19/24 20/25 21/26 22/28 24/30 26/32 28/34 34/41 39/47 44/52 50/59 56/66',
  title3: '17/22 18/23 19/24 20/25 22/28 24/30 26/32 31/38 37/44 43/51 49/58 55/65',
  headline: BODY,
  body: BODY,
  callout: '13/18 14/19 15/20 16/21 18/23 20/25 22/28 26/32 32/39 38/46 44/52 51/60',
  subheadline: '12/16 13/18 14/19 15/20 17/22 19/24 21/28 25/31 30/37 36/43 42/50 49/58',
  footnote: '12/16 12/16 12/16 13/18 15/20 17/22 19/24 23/29 27/33 33/40 38/46 44/52',
  caption: '11/13 11/13 11/13 12/16 14/19 16/21 18/23 22/28 26/32 32/39 37/44 43/51',
  caption2: '11/13 11/13 11/13 11/13 13/18 15/20 17/22 20/25 24/30 29/35 34/41 40/48',
};

/** A role that text plays. It sets the size and the line pitch, and follows Dynamic Type. */
export type TextStyle = keyof typeof TEXT_STYLES;

interface SizeAndPitch {
  readonly size: number;
  readonly pitch: number;
}

const parsed: Partial<Record<TextStyle, SizeAndPitch[]>> = {};

function parseEntry(entry: string): SizeAndPitch {
  const numbers = entry.split('/').map(Number);
  return { size: at(numbers, 0), pitch: at(numbers, 1) };
}

export function sizeAndPitch(style: TextStyle, typeSize: DynamicTypeSize): SizeAndPitch {
  const entries = (parsed[style] ??= TEXT_STYLES[style].split(' ').map(parseEntry));
  return at(entries, DYNAMIC_TYPE_SIZES.indexOf(typeSize));
}

/** How much larger a style is than at the default Dynamic Type size. */
export const typeScale = (style: TextStyle, typeSize: DynamicTypeSize): number =>
  sizeAndPitch(style, typeSize).size / sizeAndPitch(style, 'large').size;
