export type { GraphicsFilter } from '../../renderer/graphics/filter.js';
export type { DrawOptions, GraphicsContext } from '../../renderer/graphics/graphics-context.js';
export type {
  TextAttributeKey,
  TextGlyph,
  TextLayout,
  TextLine,
  TextPart,
  TextRun,
  TypographicBounds,
} from '../../renderer/text/rendering/text-layout.js';
export type { TextProxy, TextRenderer } from '../../renderer/text/rendering/text-renderer.js';
export { textPath } from './text-path.js';
export { customAttribute, textAttributeKey, textRenderer } from './text-renderer.js';
