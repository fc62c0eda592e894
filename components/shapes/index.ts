export { Color, type ColorProps } from './color.js';
export { Capsule, Circle, Ellipse, Rectangle, RoundedRectangle } from './shapes.js';
export type { CapsuleProps, RoundedRectangleProps, ShapeProps } from './shapes.js';
export type { RoundedCornerStyle } from '../../renderer/values/rounded-corners.js';
