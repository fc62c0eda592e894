// The display list, which is all that a painter is given, and the context that records into it.

export { BACKDROP_SATURATION, blursBackdrop, withBackdropOutside } from './backdrop.js';
export { isBeyondCanvas } from './beyond-canvas.js';
export {
  BLEND_MODES,
  blendModeOf,
  hasBlending,
  isFlattened,
  isIsolated,
  toCompositeOperation,
  type BlendMode,
} from './blending.js';
export {
  boundsOf,
  child,
  group,
  hasOwnPaintOrder,
  inPaintOrder,
  keyOfItem,
  leastGroup,
  wrap,
  hasTimeline,
} from './build.js';
export { applyFont, fillRun, missingSpacing } from './canvas-text.js';
export { checkPath } from './check-path.js';
export type { EmbeddedItem, Embedding, PixelFit } from './embedded-item.js';
export { filterSource, filterToCss, filteredBounds, scaleFilter } from './filters.js';
export { GraphicsContext, type DrawOptions } from './graphics-context.js';
export { LARGEST_RADIUS, type GraphicsFilter, type ShadowOptions } from './graphics-filter.js';
export {
  isImageElement,
  pixelSizeOf,
  type ImageFile,
  type ImageItem,
  type Picture,
} from './image-item.js';
export type {
  Child,
  ElementSpec,
  Frame,
  GroupEffects,
  GroupItem,
  GroupTraits,
  Item,
  ItemKey,
} from './items.js';
export {
  COMPOSITE_MODES,
  PLAIN_STATE,
  boundsOfFigure,
  type DrawingItem,
  type Figure,
  type Filter,
  type GraphicsBlendMode,
  type Mark,
  type MarkState,
} from './marks.js';
export { shifted, addShifts, fading, transforming, hasOwnTimeline } from './moving.js';
export { paintedShape } from './painted-shape.js';
export { reachOf, sweptBy } from './reach.js';
export { recolorToCss, type Recolor } from './recolor.js';
export { drawings } from './drawings.js';
export { Recording, drawables } from './recording.js';
export type { Responder } from './responder.js';
export { respondingBounds } from './responding-bounds.js';
export { roundedBox, isWithinFrame, borderRadiusOf, withinFrame } from './rounded-box.js';
export {
  measurePoint,
  measureCorners,
  type Period,
  periodFrom,
  sample,
  type Sample,
  withoutTail,
} from './samples.js';
export {
  scrollShift,
  scrolledContent,
  sweptByPin,
  type Pin,
  type ScrollBounceBehavior,
  type ScrollItem,
  type ScrollPhase,
  type ScrollPort,
} from './scroll-item.js';
export { fadeLine, shape, type FadingSide, type ShapeItem, type Outline } from './shape-item.js';
export { type SourceSpan } from './text-item.js';
export type { PaintFont, PaintedRun, TextItem, TextLook, TextRule } from './text-item.js';
export {
  TextAttributeKey,
  type TextGlyph,
  type TextLayout,
  type TextLine,
  type TextPart,
  type TextRun,
  type TypographicBounds,
} from './text-layout.js';
export { Timeline, jointTiming, type Timing, type Loop } from './timeline.js';
export { splitTopLayer, type Presentation } from './top-layer.js';
export {
  childrenOf,
  contentTransform,
  findByKey,
  frameByKey,
  fromContent,
  toContent,
} from './traverse.js';
