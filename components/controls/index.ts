export { Button, type ButtonProps } from './button.js';
export {
  buttonStyle,
  type ButtonRole,
  type ButtonStyle,
  type ButtonStyleProps,
} from './button-style.js';
export { Link, type LinkProps } from './link.js';
