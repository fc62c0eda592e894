import { ignoreSecondClick } from '../../renderer/input/index.js';
import type { Environment } from '../../renderer/values/index.js';
import { openInBrowser, openURLKey } from '../core/open-url.js';
import type { PressElement } from './button.js';

/** With a modifier key or another target, the user wants a new tab, a window or a download. */
const isForThisTab = (click: MouseEvent, target = '') =>
  ['', '_self'].includes(target) &&
  !(click.altKey || click.ctrlKey || click.metaKey || click.shiftKey || click.defaultPrevented);

/** Lets the app's router open an address. Returns whether it did. */
export function openInApp(href: string, environment: Environment): boolean {
  const open = environment.get(openURLKey);
  return open !== openInBrowser && open(href) !== 'systemAction';
}

/**
 * A real `<a>`, which is disabled if it has no `href`. `open` is offered each click that is for this tab.
 * If it returns false, the browser goes to the address.
 */
export function linkElement(
  href: string | undefined,
  target: string | undefined,
  open: (href: string) => boolean,
): PressElement {
  const attributes =
    href === undefined ? { role: 'link', 'aria-disabled': 'true' } : { href, target };
  const onActivate = (click: MouseEvent) => {
    if (href === undefined || !isForThisTab(click, target) || !open(href)) return;
    click.preventDefault();
    ignoreSecondClick();
  };
  return { tag: 'a', attributes, onActivate };
}
