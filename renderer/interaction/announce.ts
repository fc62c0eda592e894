/** A screen reader misses what a live region holds from the start, so the text comes this many milliseconds later. */
const DELAY = 100;
/** After this many milliseconds it has been read, and nobody should come upon it any more. */
const LIFETIME = 7000;

const UNSEEN =
  'position: absolute; top: 0; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); user-select: none';

const regions = new WeakMap<
  Element,
  { element: HTMLElement; timers: ReturnType<typeof setTimeout>[] }
>();

/** Has a screen reader say something at once, from a live region in a Host's element. */
export function announce(host: HTMLElement, text: string): void {
  const last = regions.get(host);
  last?.timers.forEach(clearTimeout);
  const element = last?.element ?? host.ownerDocument.createElement('div');
  element.setAttribute('aria-live', 'assertive');
  element.style.cssText = UNSEEN;
  element.textContent = '';
  if (!element.isConnected) host.append(element);
  const timers = [
    setTimeout(() => (element.textContent = text), DELAY),
    setTimeout(() => element.remove(), LIFETIME),
  ];
  regions.set(host, { element, timers });
}
