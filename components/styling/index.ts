export type {
  ColorScheme,
  ColorSchemeContrast,
  ColorValue,
  ShapeStyle,
  SystemColor,
} from '../../renderer/values/index.js';
export { backgroundStyle } from './background-style.js';
export { background, overlay, type AttachmentOptions } from './background.js';
export { border } from './border.js';
export { colorGradient } from './color-gradient.js';
export { foregroundStyle } from './foreground-style.js';
export { glassEffect, type GlassOptions } from './glass.js';
export {
  angularGradient,
  ellipticalGradient,
  linearGradient,
  radialGradient,
  type AngularGradientOptions,
  type EllipticalGradientOptions,
  type GradientColors,
  type GradientStop,
  type LinearGradientOptions,
  type RadialGradientOptions,
} from './gradients.js';
export { material, type Material } from './material.js';
export { dropShadow, innerShadow, withOpacity } from './styles.js';
export { systemColors, type AdaptiveColor, type SystemColors } from './system-colors.js';
export { tint } from './tint.js';
