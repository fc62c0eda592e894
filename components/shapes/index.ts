export { Color, type ColorProps } from './color.js';
export {
  Capsule,
  Circle,
  Ellipse,
  Rectangle,
  RoundedRectangle,
  UnevenRoundedRectangle,
} from './shapes.js';
export type {
  CapsuleProps,
  RoundedRectangleProps,
  ShapeProps,
  UnevenRoundedRectangleProps,
} from './shapes.js';
export type { RoundedCornerStyle } from '../../renderer/values/rounded-corners.js';
export { Path, type Arc } from '../../renderer/values/path.js';
export type { StrokeStyle } from '../../renderer/values/stroke-style.js';
export type { Transform } from '../../renderer/values/transform.js';
