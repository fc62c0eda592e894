export type {
  TextAttributeKey,
  TextGlyph,
  TextLayout,
  TextLine,
  TextPart,
  TextRun,
  TypographicBounds,
} from '../../renderer/display/text-layout.js';
export type { FontDesign } from '../../renderer/text/fonts/bundled.js';
export type {
  TextAlignment,
  TextBounds,
  TextCase,
  TruncationMode,
} from '../../renderer/text/keys.js';
export type { DynamicTypeSize, TextStyle } from '../../renderer/text/text-styles.js';
export {
  baselineOffset,
  kerning,
  strikethrough,
  textCase,
  tracking,
  underline,
  type TextLineOptions,
} from './character-style.js';
export {
  bold,
  font,
  fontWeight,
  italic,
  monospacedDigit,
  type FontOptions,
  type FontWeight,
} from './font.js';
export {
  lineLimit,
  lineSpacing,
  minimumScaleFactor,
  multilineTextAlignment,
  textBounds,
  textSelection,
  truncationMode,
} from './paragraph-style.js';
export type { TextProxy, TextRenderer } from './rendering/renderer-protocol.js';
export { textPath } from './rendering/text-path.js';
export { customAttribute, textAttributeKey, textRenderer } from './rendering/text-renderer.js';
export { Text, type TextProps } from './text.js';
