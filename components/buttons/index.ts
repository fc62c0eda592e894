export type { ControlSize } from '../core/control-keys.js';
export { buttonBorderShape, controlSize, type ButtonBorderShape } from './bezel.js';
export {
  buttonStyle,
  type ButtonRole,
  type ButtonStyle,
  type ButtonStyleProps,
} from './button-style.js';
export { Button, type ButtonProps } from './button.js';
export { Link, type LinkProps } from './link.js';
