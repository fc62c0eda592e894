export { Color, type ColorProps } from './color.js';
export {
  Capsule,
  Circle,
  Ellipse,
  Rectangle,
  RoundedRectangle,
  UnevenRoundedRectangle,
} from './shapes.js';
export type { CapsuleProps, RoundedRectangleProps, UnevenRoundedRectangleProps } from './shapes.js';
export type { RoundedCornerStyle } from '../../renderer/values/rounded-corners.js';
export { Path, type Arc } from '../../renderer/values/path.js';
export type { StrokeStyle } from '../../renderer/values/stroke-style.js';
export type { Transform } from '../../renderer/values/transform.js';
export { Shape, type ShapeProps, type ShapeState } from './shape.js';
export { fill, inset, stroke, strokeBorder, trim } from './shape-modifiers.js';
export { angularGradient, linearGradient, radialGradient } from './gradients.js';
export type {
  AngularGradientOptions,
  GradientColors,
  GradientStop,
  LinearGradientOptions,
  RadialGradientOptions,
} from './gradients.js';
export { dropShadow, innerShadow, withOpacity } from './styles.js';
export { Canvas, type CanvasProps } from './canvas.js';
export type { CanvasContext, DrawTextOptions } from './canvas-context.js';
export type { GraphicsBlendMode } from '../../renderer/display/marks.js';
