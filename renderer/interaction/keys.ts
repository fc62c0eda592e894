import { deliver } from '../values/index.js';

/** What the rules need of a keyboard event, so that they can be tested without one. */
export interface KeyPress {
  readonly key: string;
  readonly code?: string;
  readonly altKey?: boolean;
  readonly ctrlKey?: boolean;
  readonly metaKey?: boolean;
  readonly shiftKey?: boolean;
  readonly timeStamp?: number;
}

/** The code of a key that an input method has taken. Safari ends a composition before its last key. */
const TAKEN_KEY = 229;
const OTHER_SCRIPT = /[^\p{Script=Latin}\p{Script=Common}]/u;
const COMPOSED = /^Dead$|\P{ASCII}/u;

/** Whether a key belongs to an input method. */
export const isComposing = (event: KeyboardEvent): boolean =>
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Safari has no other sign of it.
  event.isComposing || event.keyCode === TAKEN_KEY;

/** Another script, Option, and Shift on a digit hide what a key is called, so then its place counts. */
export function isKey({ key, code = '', altKey, shiftKey }: KeyPress, wanted: string): boolean {
  if (key.toLowerCase() === wanted.toLowerCase()) return true;
  const place = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  if (place?.toLowerCase() !== wanted) return false;
  const isShiftedDigit = shiftKey === true && code.startsWith('Digit');
  return OTHER_SCRIPT.test(key) || (altKey === true && COMPOSED.test(key)) || isShiftedDigit;
}

/** ⌘ or Ctrl, so that one key suits every system. */
export const hasCommand = ({ metaKey, ctrlKey }: Omit<KeyPress, 'key'>): boolean =>
  metaKey === true || ctrlKey === true;

/** Handles a key last of all, so that the views further out and every shortcut can take it first. */
export function afterOtherHandlers(event: KeyboardEvent, handler: () => void): void {
  const listener = (heard: Event) =>
    heard === event && !event.defaultPrevented && deliver(event, handler);
  (event.currentTarget as Element).ownerDocument.addEventListener('keydown', listener, {
    once: true,
  });
}

/** WebKit on Linux has no name for Tab with Shift. */
export const isTab = ({ key, code }: KeyPress): boolean => key === 'Tab' || code === 'Tab';
