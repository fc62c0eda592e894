import type { ReactElement, ReactNode } from 'react';
import { ignoreSecondClick, isEnabledKey } from '../../renderer/input/index.js';
import type { ViewProps } from '../core/modifier.js';
import { openInBrowser, openURLKey, safeHref } from '../core/open-url.js';
import { useView } from '../core/use-view.js';
import { disabled } from '../events/disabled.js';
import { useStyledButton } from './button.js';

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

/** With a modifier key or another target, the user wants a new tab, a window or a download. */
const isForThisTab = (click: MouseEvent, target = '') =>
  ['', '_self'].includes(target) &&
  !(click.altKey || click.ctrlKey || click.metaKey || click.shiftKey || click.defaultPrevented);

/**
 * Goes to a URL. It is a real `<a href>` in both painters, and follows `buttonStyle`. A router can
 * take it over with `environment('openURL', handler)`.
 * @example <Link destination="https://example.com/terms">Terms of use</Link>
 */
export function Link({ destination, target, children, modifiers }: LinkProps): ReactElement {
  const { check, environment } = useView('Link', modifiers);
  const href = safeHref(destination, check);
  const isLive = href !== undefined && environment.get(isEnabledKey);
  const attributes = {
    href: isLive ? href : undefined,
    target: isLive ? target : undefined,
    role: isLive ? undefined : 'link',
    'aria-disabled': isLive ? undefined : 'true',
  };
  const props = { children, modifiers: [disabled(!isLive), modifiers] };
  const onActivate = (click: MouseEvent) => {
    const open = environment.get(openURLKey);
    if (href === undefined || open === openInBrowser || !isForThisTab(click, target)) return;
    if (open(href) === 'systemAction') return;
    click.preventDefault();
    ignoreSecondClick();
  };
  return useStyledButton('Link', props, { tag: 'a', attributes, onActivate });
}
