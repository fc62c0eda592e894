import { useContext, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';
import { ignoreSecondClick } from '../../renderer/input/index.js';
import { PLAIN_ROW, StackLayer } from '../../renderer/layout/index.js';
import { pressable, useStyledButton } from '../buttons/button.js';
import { defineView } from '../core/define-view.js';
import type { Identity } from '../core/identity.js';
import { modifier, type ContainerProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { isEditingKey, isInListKey, selectingKey } from '../lists/keys.js';
import { NavigatorContext } from '../presentation/contexts.js';
import { LiveView } from '../presentation/live-view.js';
import { asView } from '../text/text.js';
import { LinkRowLayer } from './link-row-layer.js';

export interface NavigationLinkProps extends ContainerProps {
  /** What to add to the stack's path. The stack's `destination` builds the page. */
  value?: unknown;
  /** The page itself, in place of a value. It is mounted when pushed, and is no part of the path. */
  destination?: ReactNode;
}

type LinkProps = ContainerProps & { onPress: () => void };

const LinkButton = defineView('NavigationLink', function NavigationLink(props: LinkProps) {
  return useStyledButton('NavigationLink', props);
});

const withChevron = modifier('chevron', (chain) => chain.wrap(LinkRowLayer, undefined));

const LinkRow = ({ onPress, modifiers, children }: LinkProps) =>
  useView('NavigationLink', [withChevron, pressable(onPress), modifiers]).render(
    StackLayer,
    PLAIN_ROW,
    asView(children),
  );

/**
 * Pushes a page onto the NavigationStack around it. It is a row with a chevron in a List, and a
 * button anywhere else. Under `listSelection` it selects its value, and needs no stack.
 * @example <NavigationLink value={recipe.id}>{recipe.name}</NavigationLink>
 * @example <NavigationLink destination={<About />}>About</NavigationLink>
 */
export function NavigationLink({ value, destination, ...rest }: NavigationLinkProps): ReactElement {
  const { environment } = useScope('<NavigationLink>');
  const navigator = useContext(NavigatorContext);
  const [live] = useState(() => new LiveView());
  useLayoutEffect(() => live.set(destination), [live, destination]);

  const check = environment.checks.forView('NavigationLink');
  const selecting =
    typeof value === 'string' || typeof value === 'number' ? environment.get(selectingKey) : null;
  if (!navigator && !selecting) {
    throw check.error(
      'no <NavigationStack> is around it',
      'Put it inside one. A sheet needs its own.',
    );
  }
  if ((value === undefined) === (destination === undefined)) {
    const problem =
      value === undefined ? 'neither value nor destination' : 'both value and destination';
    throw check.error(`it has ${problem}`, 'Pass one of them.');
  }
  const push = () => {
    if (environment.get(isInListKey) && environment.get(isEditingKey)) return;
    ignoreSecondClick();
    selecting?.choose(value as Identity);
    if (value === undefined) navigator?.pushView(live);
    else navigator?.pushValue(value);
  };
  const Look = environment.get(isInListKey) ? LinkRow : LinkButton;
  return <Look {...rest} onPress={push} />;
}
