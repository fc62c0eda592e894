export type {
  TextAttributeKey,
  TextGlyph,
  TextLayout,
  TextLine,
  TextPart,
  TextRun,
  TypographicBounds,
} from '../../renderer/display/index.js';
export type {
  DynamicTypeSize,
  FontDesign,
  TextAlignment,
  TextBounds,
  TextCase,
  TextStyle,
  TruncationMode,
} from '../../renderer/text/index.js';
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
export { hyphenation, type Hyphenator } from './hyphenation.js';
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
export { allowsTightening } from './allows-tightening.js';
