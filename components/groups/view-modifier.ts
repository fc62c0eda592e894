import { isValidElement, type ComponentType, type ReactNode } from 'react';
import { Check, show } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier, type Modifier } from '../core/modifier.js';
import { isComponent } from '../core/style-choice.js';

/** What the component of a modifier of your own is given, beside its own props. */
export interface ViewModifierProps {
  /** The view, with the modifiers before this one. Put it in a `Group` to give it more. */
  content: ReactNode;
}

type OwnProps<Props> = Props extends unknown ? Omit<Props, 'content'> : never;

/** Makes a modifier from its props, which may be left out if none is required. */
export type ViewModifier<Props extends ViewModifierProps = ViewModifierProps> = (
  ...args: object extends OwnProps<Props> ? [props?: OwnProps<Props>] : [props: OwnProps<Props>]
) => Modifier;

/**
 * Makes a modifier from a component, which can hold state, read the environment and provide context.
 * Call it once, outside any component. On a Group, each view gets a component of its own.
 * @example
 * const card = viewModifier(({ content, radius }: ViewModifierProps & { radius: number }) => (
 *   <Group modifiers={[padding(), background('secondaryBackground'), cornerRadius(radius)]}>{content}</Group>
 * ));
 * <Text modifiers={[card({ radius: 12 })]}>Hello</Text>;
 */
export function viewModifier<Props extends ViewModifierProps = ViewModifierProps>(
  body: ComponentType<Props>,
): ViewModifier<Props> {
  if (!isComponent(body)) {
    throw new Check('viewModifier()').error(
      `the argument is ${show(body)}`,
      'Pass a component that takes { content }.',
    );
  }
  const checkProps = ({ check }: Chain, props: unknown = {}) => {
    if (
      typeof props !== 'object' ||
      props === null ||
      Array.isArray(props) ||
      isValidElement(props)
    ) {
      throw check.error(
        `the argument is ${isValidElement(props) ? 'an element' : show(props)}`,
        'Pass its props as one object.',
      );
    }
    if ('content' in props)
      throw check.error(
        'its props hold content, which is the view that it modifies',
        'Give that prop another name.',
      );
  };
  const name = body.displayName ?? body.name;
  return defineModifier(name || 'viewModifier', checkProps, {
    Body: body as ComponentType<ViewModifierProps>,
  });
}
