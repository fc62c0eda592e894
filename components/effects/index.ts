export type { BlendMode } from '../../renderer/display/index.js';
export type { AnchorPoint } from '../../renderer/layout/index.js';
export { clipShape, clipped, cornerRadius } from './clips.js';
export {
  brightness,
  colorMultiply,
  contrast,
  grayscale,
  hueRotation,
  saturation,
} from './color-effects.js';
export { blendMode, compositingGroup, mask, type MaskOptions } from './compositing.js';
export { blur, shadow, type ShadowOptions } from './filters.js';
export { rotation3DEffect, type Rotation3DOptions } from './rotation-3d.js';
export {
  flipsForRightToLeftLayoutDirection,
  rotationEffect,
  scaleEffect,
  transformEffect,
  type TransformOptions,
} from './transforms.js';
export { hidden, opacity, zIndex } from './visibility.js';
