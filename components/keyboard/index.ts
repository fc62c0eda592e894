export { defaultFocus, focusable, focused } from './focus.js';
export {
  keyboardShortcut,
  type KeyModifier,
  type KeyboardShortcutOptions,
} from './keyboard-shortcut.js';
export { onKeyPress } from './on-key-press.js';
export { focusEffectDisabled, onFocusVisibleChange } from './focus-effect.js';
