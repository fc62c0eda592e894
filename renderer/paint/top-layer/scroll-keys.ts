import { ancestorsOf } from '../../values/index.js';

/** Whether each key scrolls towards the end. */
const KEYS: Partial<Record<string, boolean>> = {
  ArrowDown: true,
  PageDown: true,
  End: true,
  ' ': true,
  ArrowUp: false,
  PageUp: false,
  Home: false,
};

const TAKES_KEYS = 'input, textarea, select, audio, video, [contenteditable]';

function hasRoom(element: Element, isForward: boolean): boolean {
  const { scrollTop, scrollHeight, clientHeight } = element;
  const room = isForward ? scrollHeight - clientHeight - scrollTop : scrollTop;
  const overflow = element.ownerDocument.defaultView?.getComputedStyle(element).overflowY;
  return room >= 1 && (overflow === 'auto' || overflow === 'scroll');
}

/** Keeps a key from scrolling anything around an element. `overscroll-behavior` does not. */
export function keepScrollKeyIn(boundary: Element, event: KeyboardEvent): void {
  const { key, shiftKey, altKey } = event;
  const target = event.composedPath()[0] as Element;
  const isForward = KEYS[key] && !(key === ' ' && shiftKey);
  if (isForward === undefined || altKey) return;
  const isOwnKey = target.closest(key === ' ' ? `${TAKES_KEYS}, button, summary` : TAKES_KEYS);
  if (isOwnKey && !(key.startsWith('Page') && target.localName === 'input')) return;
  const around = [target, ...ancestorsOf(target)];
  const inside = around.slice(0, around.indexOf(boundary));
  if (!inside.some((element) => hasRoom(element, isForward))) event.preventDefault();
}
