import { Check, EnvironmentKey, show } from '../../renderer/values/index.js';

/**
 * Opens a URL, which it is given as it was written. It may return `'systemAction'` to leave that to
 * the browser.
 */
export type OpenURLAction = (url: string) => unknown;

/** The schemes of URLs that are a script, or a document that may hold one. */
const SCRIPTED = ['javascript:', 'vbscript:', 'data:', 'blob:', 'filesystem:'];

/** The browser's own parser reads the scheme, so that no case, space or control character hides it. */
function schemeOf(href: string): string | undefined {
  try {
    return new URL(href, 'https://relative.invalid').protocol;
  } catch {
    return undefined;
  }
}

/** A destination is often someone else's data, so a bad one must not bring the page down. */
export function safeHref(
  destination: unknown,
  check: Check,
  name = 'destination',
): string | undefined {
  const href = destination instanceof URL ? destination.href : destination;
  if (typeof href !== 'string') {
    throw check.error(`${name} is ${show(href)}`, 'Pass a URL, or a string that holds one.');
  }
  const scheme = schemeOf(href);
  if (scheme && !SCRIPTED.includes(scheme)) return href;
  const fault = scheme ? `a ${scheme} URL, which can run a script` : 'not a URL';
  check.warn(
    `${name} ${scheme}`,
    `${name} ${show(href)} is ${fault}, so the link is disabled`,
    'Pass the address of a page. To run code, use a <Button>.',
  );
  return undefined;
}

export const openInBrowser: OpenURLAction = (url) => {
  const href = safeHref(url, new Check('openURL()'));
  if (href !== undefined) location.assign(href);
};

export const openURLKey = new EnvironmentKey(openInBrowser, { affects: 'nothing' });
