export { Text, type TextProps } from './text.js';
export {
  bold,
  font,
  fontWeight,
  italic,
  monospacedDigit,
  type FontOptions,
  type FontWeight,
} from './font.js';
export { lineLimit, multilineTextAlignment } from './paragraph-style.js';
export type { FontDesign } from '../../renderer/text/fonts/bundled.js';
export type { TextAlignment } from '../../renderer/text/keys.js';
export type { DynamicTypeSize, TextStyle } from '../../renderer/text/text-styles.js';
