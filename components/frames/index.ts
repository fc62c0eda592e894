export type { Alignment, AlignmentGuide, ViewDimensions } from '../../renderer/layout/index.js';
export type {
  Axis,
  Edge,
  EdgeInsets,
  Insets,
  Point,
  Proposal,
  Rect,
  Size,
} from '../../renderer/values/index.js';
export { alignmentGuide, HorizontalAlignment, VerticalAlignment } from './alignment-guide.js';
export { aspectRatio, type AspectRatioOptions, type ContentMode } from './aspect-ratio.js';
export { fixedSize } from './fixed-size.js';
export { frame, type FrameOptions } from './frame.js';
export { layoutPriority } from './layout-priority.js';
export { offset } from './offset.js';
export { padding } from './padding.js';
export { position, type PositionOptions } from './position.js';
