import type { ReactElement, ReactNode } from 'react';
import { show, type Check } from '../../renderer/values/check.js';
import type { ViewProps } from '../core/modifier.js';
import { disabled } from '../events/disabled.js';
import { useStyledButton } from './button.js';
import { useControl } from './control.js';

export interface LinkProps extends ViewProps {
  /** An absolute or a relative URL. One that can run a script is refused. */
  destination: string | URL;
  /**
   * Where it opens, as on an `<a>`: `'_blank'` is a new tab.
   * @default the same tab
   */
  target?: string;
  /** The label: a string, or views, which form a row. */
  children?: ReactNode;
}

/** The schemes of URLs that are a script, or a document that may hold one. */
const SCRIPTED = ['javascript:', 'vbscript:', 'data:', 'blob:', 'filesystem:'];

/** The browser's own parser reads the scheme, so that no case, space or control character hides it. */
function schemeOf(href: string): string | undefined {
  const base = 'https://relative.invalid';
  return URL.canParse(href, base) ? new URL(href, base).protocol : undefined;
}

/** A destination is often someone else's data, so a bad one must not bring the page down. */
function safeHref(destination: unknown, check: Check): string | undefined {
  const href = destination instanceof URL ? destination.href : destination;
  if (typeof href !== 'string') {
    throw check.error(`destination is ${show(href)}`, 'Pass a URL, or a string that holds one.');
  }
  const scheme = schemeOf(href);
  if (scheme && !SCRIPTED.includes(scheme)) return href;
  const fault = scheme ? `a ${scheme} URL, which can run a script` : 'not a URL';
  check.warn(
    `destination ${scheme}`,
    `destination ${show(href)} is ${fault}, so the link is disabled`,
    'Pass the address of a page. To run code, use a <Button>.',
  );
  return undefined;
}

/**
 * Goes to a URL. It is a real `<a href>` in both painters, and follows `buttonStyle`.
 * @example <Link destination="https://example.com/terms">Terms of use</Link>
 */
export function Link({ destination, target, children, modifiers }: LinkProps): ReactElement {
  const { check, isEnabled } = useControl('Link', { modifiers });
  const href = safeHref(destination, check);
  const isLive = href !== undefined && isEnabled;
  const attributes = {
    href: isLive ? href : undefined,
    target: isLive ? target : undefined,
    role: isLive ? undefined : 'link',
    'aria-disabled': isLive ? undefined : 'true',
  };
  const props = { children, modifiers: [disabled(!isLive), modifiers] };
  return useStyledButton('Link', props, { tag: 'a', attributes });
}
