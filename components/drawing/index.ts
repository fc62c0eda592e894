export { background, overlay, type AttachmentOptions } from './background.js';
export { border } from './border.js';
export { foregroundStyle } from './foreground-style.js';
export { hidden, opacity, zIndex } from './visibility.js';
export type { ColorValue, ShapeStyle } from '../../renderer/environment/style.js';
export type {
  ColorScheme,
  ColorSchemeContrast,
  SystemColor,
} from '../../renderer/values/system-colors.js';
