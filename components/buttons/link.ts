import { createElement, type ReactElement, type ReactNode } from 'react';
import { isEnabledKey } from '../../renderer/input/index.js';
import { foregroundStyleKey } from '../../renderer/values/index.js';
import { defineView } from '../core/define-view.js';
import { modifier, type ViewProps } from '../core/modifier.js';
import { safeHref } from '../core/open-url.js';
import { useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { disabled } from '../events/disabled.js';
import { Text } from '../text/text.js';
import { pressable, useStyledButton } from './button.js';
import { linkElement, openInApp } from './link-element.js';

export interface LinkProps extends ViewProps {
  /** An absolute or a relative URL. One that can run a script is refused. */
  destination: string | URL;
  /**
   * Where it opens, as on an `<a>`: `'_blank'` is a new tab.
   * @default the same tab
   */
  target?: string;
  /** The label: a string, or views, which form a row. In a Text, it is whatever a Text may hold. */
  children?: ReactNode;
}

/**
 * Goes to a URL. It is a real `<a href>` in both painters, and follows `buttonStyle`. A router can
 * take it over with `environment('openURL', handler)`. In a Text, it wraps with its sentence.
 * @example <Text>I accept the <Link destination="/terms">terms of use</Link>.</Text>
 * @example <Link destination="https://example.com/terms">Terms of use</Link>
 */
export const Link = defineView(
  'Link',
  function Link({ destination, target, children, modifiers }: LinkProps): ReactElement {
    const { check, environment } = useView('Link', modifiers);
    const { isInText } = useScope('<Link>');
    const href = safeHref(destination, check);
    const isLive = href !== undefined && environment.get(isEnabledKey);
    const props = { children, modifiers: [disabled(!isLive), modifiers] };
    const element = linkElement(isLive ? href : undefined, target, (url) =>
      openInApp(url, environment),
    );
    const button = useStyledButton('Link', props, element);
    if (!isInText) return button;
    return createElement(
      Text,
      { modifiers: [pressable(undefined, { element }), props.modifiers, tinted] },
      children,
    );
  },
);

/** As in SwiftUI, the colour of the text around a link does not reach it. */
const tinted = modifier('tint', (chain) => chain.inherit(foregroundStyleKey, 'tint'));
