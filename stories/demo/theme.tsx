import {
  background,
  font,
  foregroundStyle,
  frame,
  padding,
  RoundedRectangle,
  textCase,
  tracking,
  useEnvironment,
} from 'quoin';

const PALETTES = {
  light: {
    sea: '#0d7482',
    shallows: '#6cc7c4',
    sun: '#f2784b',
    sky: ['#0b3247', '#17707f'],
    deep: '#0a2c3f',
  },
  dark: {
    sea: '#5ccfcb',
    shallows: '#1b6b78',
    sun: '#ff9466',
    sky: ['#0a2233', '#135866'],
    deep: '#081e2d',
  },
};

/** The app's own colours. All others are the system's. */
export const usePalette = () => PALETTES[useEnvironment('colorScheme')];

export const GAP = 16;

/** From this width, a page has room for cards side by side. */
export const WIDE = 680;

/** The corners of a List's cards. */
export const CARD_SHAPE = <RoundedRectangle cornerRadius={26} />;

export const card = [
  frame({ maxWidth: Infinity, maxHeight: Infinity, alignment: 'topLeading' }),
  padding(20),
  background('secondaryGroupedBackground', { in: CARD_SHAPE }),
];

export const eyebrow = [
  font({ textStyle: 'caption', weight: 'semibold' }),
  textCase('uppercase'),
  tracking(0.8),
];

export const footnote = [font('footnote'), foregroundStyle('secondary')];
