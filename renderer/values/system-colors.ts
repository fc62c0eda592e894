import { rgba, type Rgba } from './color.js';

/** Whether views are drawn for a light or a dark background. */
export type ColorScheme = 'light' | 'dark';

const pair = (light: Rgba, dark = light): Record<ColorScheme, Rgba> => ({ light, dark });
const label = (alpha: number) => pair(rgba(60, 60, 67, alpha), rgba(235, 235, 245, alpha));
const gray = (light: number, dark: number) =>
  pair(rgba(120, 120, 128, light), rgba(120, 120, 128, dark));
const BLACK = rgba(0, 0, 0);
const WHITE = rgba(255, 255, 255);
const BLUE = pair(rgba(0, 136, 255), rgba(0, 145, 255));

/** The colours of iOS 26. */
export const SYSTEM_COLORS = {
  red: pair(rgba(255, 56, 60), rgba(255, 66, 69)),
  orange: pair(rgba(255, 141, 40), rgba(255, 146, 48)),
  yellow: pair(rgba(255, 204, 0), rgba(255, 214, 0)),
  green: pair(rgba(52, 199, 89), rgba(48, 209, 88)),
  mint: pair(rgba(0, 200, 179), rgba(0, 218, 195)),
  teal: pair(rgba(0, 195, 208), rgba(0, 210, 224)),
  cyan: pair(rgba(0, 192, 232), rgba(60, 211, 254)),
  blue: BLUE,
  indigo: pair(rgba(97, 85, 245), rgba(107, 93, 255)),
  purple: pair(rgba(203, 48, 224), rgba(219, 52, 242)),
  pink: pair(rgba(255, 45, 85), rgba(255, 55, 95)),
  brown: pair(rgba(172, 127, 94), rgba(183, 138, 102)),
  gray: pair(rgba(142, 142, 147)),
  black: pair(BLACK),
  white: pair(WHITE),
  /** The tint where none is set. Under `tint`, both stand for that. */
  accent: BLUE,
  tint: BLUE,
  clear: pair(rgba(0, 0, 0, 0)),
  primary: pair(BLACK, WHITE),
  secondary: label(0.6),
  tertiary: label(0.3),
  quaternary: label(0.18),
  separator: pair(rgba(60, 60, 67, 0.29), rgba(84, 84, 88, 0.6)),
  fill: gray(0.2, 0.36),
  secondaryFill: gray(0.16, 0.32),
  tertiaryFill: gray(0.12, 0.24),
  /** The label on a control that is filled with the tint. */
  onTint: pair(WHITE),
  background: pair(WHITE, BLACK),
  secondaryBackground: pair(rgba(242, 242, 247), rgba(28, 28, 30)),
  groupedBackground: pair(rgba(242, 242, 247), BLACK),
  secondaryGroupedBackground: pair(WHITE, rgba(28, 28, 30)),
  /** What tints a material or glass. */
  materialBackground: pair(rgba(250, 250, 252), rgba(36, 36, 38)),
  /** What is dragged on a switch or a slider. */
  thumb: pair(WHITE),
  selectedSegment: pair(WHITE, rgba(235, 235, 245, 0.3)),
};

/** A colour that follows the colour scheme. */
export type SystemColor = keyof typeof SYSTEM_COLORS;

/** Whether the user has asked for more contrast. */
export type ColorSchemeContrast = 'standard' | 'increased';

const STRONG_BLUE = pair(rgba(0, 82, 200), rgba(110, 188, 255));

/** As text on any system background or fill, each of these has a contrast of at least 4.5 to 1. */
export const INCREASED_CONTRAST: Partial<typeof SYSTEM_COLORS> = {
  red: pair(rgba(180, 0, 24), rgba(255, 156, 152)),
  orange: pair(rgba(150, 60, 0), rgba(255, 170, 96)),
  yellow: pair(rgba(120, 80, 0), rgba(254, 223, 67)),
  green: pair(rgba(0, 104, 40), rgba(74, 217, 104)),
  mint: pair(rgba(0, 102, 90), rgba(84, 223, 203)),
  teal: pair(rgba(0, 100, 116), rgba(59, 221, 236)),
  cyan: pair(rgba(0, 96, 138), rgba(109, 217, 255)),
  blue: STRONG_BLUE,
  indigo: pair(rgba(76, 64, 204), rgba(176, 178, 255)),
  purple: pair(rgba(146, 30, 166), rgba(236, 154, 255)),
  pink: pair(rgba(176, 8, 62), rgba(255, 152, 200)),
  brown: pair(rgba(116, 80, 56), rgba(224, 174, 132)),
  gray: pair(rgba(88, 88, 92), rgba(184, 184, 188)),
  accent: STRONG_BLUE,
  tint: STRONG_BLUE,
  secondary: label(0.9),
  tertiary: label(0.82),
  separator: label(0.45),
  onTint: pair(WHITE, BLACK),
};

/** It has a contrast of 3 to 1 with the background, and text on it of 4.5, in a black or a white theme. */
const FORCED_FILL = 'color-mix(in srgb, CanvasText 42%, Canvas)';

/** The CSS colours that stand for these where the user forces a palette on all pages. Hues stay. */
export const FORCED_COLORS: Partial<Record<SystemColor, string>> = {
  accent: 'Highlight',
  tint: 'Highlight',
  onTint: 'HighlightText',
  primary: 'CanvasText',
  secondary: 'CanvasText',
  tertiary: 'CanvasText',
  quaternary: 'GrayText',
  separator: 'CanvasText',
  fill: FORCED_FILL,
  secondaryFill: FORCED_FILL,
  tertiaryFill: FORCED_FILL,
  background: 'Canvas',
  secondaryBackground: 'Canvas',
  groupedBackground: 'Canvas',
  secondaryGroupedBackground: 'Canvas',
  materialBackground: 'Canvas',
  thumb: 'CanvasText',
  selectedSegment: 'Highlight',
};

export const isSystemColor = (name: string): name is SystemColor =>
  Object.hasOwn(SYSTEM_COLORS, name);
