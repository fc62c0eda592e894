export type { GraphicsBlendMode } from '../../renderer/display/marks.js';
export { Path, type Arc } from '../../renderer/values/path.js';
export type { RoundedCornerStyle } from '../../renderer/values/rounded-corners.js';
export type { StrokeStyle } from '../../renderer/values/stroke-style.js';
export type { Transform } from '../../renderer/values/transform.js';
export { Color, type ColorProps } from './color.js';
export { fill, inset, stroke, strokeBorder, trim } from './shape-modifiers.js';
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
