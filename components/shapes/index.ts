export type { GraphicsBlendMode } from '../../renderer/display/index.js';
export {
  type Arc,
  type RoundedCornerStyle,
  type StrokeStyle,
  type Transform,
} from '../../renderer/values/index.js';
export { Color, type ColorProps } from './color.js';
export { ContainerRelativeShape, containerShape } from './container-shape.js';
export { fill, inset, stroke, strokeBorder, trim } from './shape-modifiers.js';
export { Path } from './path.js';
export { Shape, type ShapeProps, type ShapeState } from './shape.js';
export {
  Capsule,
  Circle,
  Ellipse,
  Rectangle,
  RoundedRectangle,
  UnevenRoundedRectangle,
  type CapsuleProps,
  type RoundedRectangleProps,
  type UnevenRoundedRectangleProps,
} from './shapes.js';
