export { iconSet, type IconForms } from './icon-set.js';
export { svgIcon } from './svg-icon.js';
export { symbolEffect, type SymbolEffect, type SymbolEffectOptions } from './symbol-effect.js';
export {
  imageScale,
  symbolRenderingMode,
  symbolVariant,
  type ImageScale,
  type SymbolRenderingMode,
  type SymbolVariant,
} from './symbol-settings.js';
