import { isKey, takesText } from '../../renderer/interaction/index.js';

/** `'command'` is ⌘ or Ctrl, so that one shortcut suits every system. */
export type KeyModifier = 'command' | 'control' | 'option' | 'shift';

export interface Shortcut {
  /** As a keyboard event names it. A letter is in lower case. */
  readonly key: string;
  readonly modifiers: readonly KeyModifier[];
}

export function matchesShortcut(event: KeyboardEvent, { key, modifiers }: Shortcut): boolean {
  const { metaKey, ctrlKey, altKey, shiftKey } = event;
  const has = (name: KeyModifier) => modifiers.includes(name);
  const hasCommand = has('control')
    ? ctrlKey && metaKey === has('command')
    : Number(metaKey) + Number(ctrlKey) === Number(has('command'));
  // A sign such as "?" needs Shift on one keyboard and not on another.
  const isSign = key.length === 1 && key === event.key && !/[\p{L} ]/u.test(key);
  const hasShift = shiftKey === has('shift') || (isSign && shiftKey);
  return hasCommand && hasShift && altKey === has('option') && isKey(event, key);
}

const EDITING_KEYS = /^([acvxyz]|Arrow\w+|Backspace|Delete|Home|End)$/;

/** Whether the focused element needs the key for itself. */
export function belongsTo(target: Element, { key, modifiers }: Shortcut): boolean {
  const hasCommand = modifiers.includes('command') || modifiers.includes('control');
  if (hasCommand) return takesText(target) && EDITING_KEYS.test(key);
  if (key === 'Escape') return false;
  if (takesText(target)) return key !== 'Enter' || target.tagName !== 'INPUT';
  return (key === 'Enter' || key === ' ') && target.matches('button, a[href], input, summary');
}

const ARIA_NAMES = { control: 'Control', option: 'Alt', shift: 'Shift' };

/** The value of `aria-keyshortcuts`. */
export function describeShortcut({ key, modifiers }: Shortcut): string {
  const named =
    key === ' ' ? 'Space' : key === '+' ? 'Plus' : key.length === 1 ? key.toUpperCase() : key;
  const rest = [
    ...modifiers.flatMap((name) => (name === 'command' ? [] : ARIA_NAMES[name])),
    named,
  ].join('+');
  if (!modifiers.includes('command')) return rest;
  return modifiers.includes('control') ? `Meta+${rest}` : `Meta+${rest} Control+${rest}`;
}
