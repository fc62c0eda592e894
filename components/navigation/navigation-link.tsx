import {
  useContext,
  useLayoutEffect,
  useState,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react';
import { ignoreSecondClick, isEnabledKey } from '../../renderer/input/index.js';
import { PLAIN_ROW, StackLayer } from '../../renderer/layout/index.js';
import type { Check, Environment } from '../../renderer/values/index.js';
import { pressable, useStyledButton, type PressElement } from '../buttons/button.js';
import { linkElement, openInApp } from '../buttons/link-element.js';
import { defineView } from '../core/define-view.js';
import type { Identity } from '../core/identity.js';
import { modifier, type ContainerProps } from '../core/modifier.js';
import { safeHref } from '../core/open-url.js';
import { isInListKey, sidebarRowKey } from '../core/row-keys.js';
import { useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { disabled } from '../events/disabled.js';
import { isEditingKey, selectingKey, linkBadgeKey } from '../lists/keys.js';
import { NavigatorContext } from '../presentation/contexts.js';
import { LiveView } from '../presentation/live-view.js';
import { asView } from '../text/text.js';
import { LinkRowLayer } from './link-row-layer.js';

export interface NavigationLinkProps extends ContainerProps {
  /** What to add to the stack's path. The stack's `destination` builds the page. */
  value?: unknown;
  /** The page itself, in place of a value. It is mounted when pushed, and is no part of the path. */
  destination?: ReactNode;
  /**
   * The page's address. The link is then a real `<a>`, which opens in a new tab and which a crawler follows.
   * With no `value` or `destination`, a click goes to the address, as on a Link.
   */
  href?: string | URL;
}

type LinkProps = ContainerProps & {
  onPress: (() => void) | undefined;
  element: PressElement | undefined;
};

const LinkButton = defineView('NavigationLink', function NavigationLink(props: LinkProps) {
  return useStyledButton('NavigationLink', props, props.element);
});

const withChevron = modifier('chevron', (chain) => {
  const { environment } = chain;
  const badge = environment.get(linkBadgeKey);
  if (environment.get(sidebarRowKey) !== 'beside') chain.wrap(LinkRowLayer, undefined);
  chain.inherit(linkBadgeKey, null);
  if (badge) chain.apply(badge);
});

const LinkRow = ({ onPress, element, modifiers, children }: LinkProps) =>
  useView('NavigationLink', [withChevron, pressable(onPress, { element }), modifiers]).render(
    StackLayer,
    PLAIN_ROW,
    asView(children),
  );

/**
 * Pushes a page onto the NavigationStack around it. It is a row with a chevron in a List, and a
 * button anywhere else. Under `listSelection` it selects its value, and needs no stack.
 * @example <NavigationLink value={recipe.id}>{recipe.name}</NavigationLink>
 * @example <NavigationLink value={recipe.id} href={`/recipes/${recipe.id}`}>{recipe.name}</NavigationLink>
 * @example <NavigationLink destination={<About />}>About</NavigationLink>
 */
export function NavigationLink({
  value,
  destination,
  href,
  ...rest
}: NavigationLinkProps): ReactElement {
  const { environment } = useScope('<NavigationLink>');
  const navigator = useContext(NavigatorContext);
  const [live] = useState(() => new LiveView());
  useLayoutEffect(() => live.set(destination), [live, destination]);

  const check = environment.checks.forView('NavigationLink');
  const selecting =
    typeof value === 'string' || typeof value === 'number' ? environment.get(selectingKey) : null;
  const isOnlyAddress = href !== undefined && value === undefined && destination === undefined;
  if (!isOnlyAddress) checkTarget({ value, destination }, Boolean(navigator ?? selecting), check);
  const address = href === undefined ? undefined : safeHref(href, check, 'href');

  const open = (url = '', inner = environment) => {
    if (environment.get(isInListKey) && environment.get(isEditingKey)) return true;
    if (isOnlyAddress) return openInApp(url, inner);
    ignoreSecondClick();
    selecting?.choose(value as Identity);
    if (value === undefined) navigator?.pushView(live);
    else navigator?.pushValue(value);
    return true;
  };
  const Look = environment.get(isInListKey) ? LinkRow : LinkButton;
  if (href === undefined) return <Look {...rest} onPress={() => open()} element={undefined} />;
  return <AsAnchor {...rest} {...{ Look, address, open }} />;
}

function checkTarget(
  { value, destination }: NavigationLinkProps,
  hasStack: boolean,
  check: Check,
): void {
  if (!hasStack)
    throw check.error(
      'no <NavigationStack> is around it',
      'Put it inside one. A sheet needs its own.',
    );
  if ((value === undefined) !== (destination === undefined)) return;
  const problem =
    value === undefined ? 'neither value nor destination' : 'both value and destination';
  throw check.error(`it has ${problem}`, 'Pass one of them.');
}

interface AsAnchorProps extends ContainerProps {
  Look: ComponentType<LinkProps>;
  address: string | undefined;
  /** Is given the environment inside the link's own modifiers. */
  open: (url: string, environment: Environment) => boolean;
}

function AsAnchor({ Look, address, open, modifiers, children }: AsAnchorProps): ReactElement {
  const { environment } = useView('NavigationLink', modifiers);
  const href = environment.get(isEnabledKey) ? address : undefined;
  return (
    <Look
      onPress={undefined}
      element={linkElement(href, undefined, (url) => open(url, environment))}
      modifiers={[disabled(href === undefined), modifiers]}
    >
      {children}
    </Look>
  );
}
