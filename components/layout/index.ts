export { frame, type FrameOptions } from './frame.js';
export { padding } from './padding.js';
export type { Insets } from '../../renderer/values/insets.js';
export { fixedSize } from './fixed-size.js';
export { aspectRatio, type AspectRatioOptions, type ContentMode } from './aspect-ratio.js';
export { layoutPriority } from './layout-priority.js';
export { offset } from './offset.js';
export { position, type PositionOptions } from './position.js';
export { alignmentGuide, HorizontalAlignment, VerticalAlignment } from './alignment-guide.js';
export type { Alignment, AlignmentGuide, ViewDimensions } from '../../renderer/layout/alignment.js';
export { GeometryReader, type GeometryReaderProps } from './geometry-reader.js';
export type { CoordinateSpace } from '../../renderer/geometry/coordinate-space.js';
export type { GeometryProxy } from '../../renderer/layout/geometry-proxy.js';
export type {
  Axis,
  Edge,
  EdgeInsets,
  Point,
  Proposal,
  Rect,
  Size,
} from '../../renderer/values/geometry.js';
