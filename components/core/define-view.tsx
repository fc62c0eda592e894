import { useContext, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { useModifiedScope } from './modified.js';
import { ModifierBody } from './modifier-body.js';
import { holdsViewModifier, type Modifiers, type ViewProps } from './modifier.js';
import { ScopeContext } from './scope.js';
import { useStableElement } from './use-stable-element.js';

interface AroundProps {
  name: string;
  View: ComponentType<ViewProps>;
  props: ViewProps;
}

function Around({ name, View, props }: AroundProps): ReactElement {
  const { pending, environment } = useModifiedScope(name, props.modifiers);
  if (!pending) return <View {...props} />;
  const contentWith = (modifiers: Modifiers) => <View {...props} modifiers={modifiers} />;
  return <ModifierBody {...{ pending, contentWith }} check={environment.checks.forView(name)} />;
}

/**
 * For a view whose component reads its environment or a context. It is then rendered inside the
 * modifiers of the app's own, which may change those. The build marks each call of this as pure.
 */
export function defineView<View extends (props: never) => ReactNode>(
  name: string,
  component: View,
): View {
  const View = component as unknown as ComponentType<ViewProps>;
  const Outer = (props: ViewProps) => {
    const isModified = useContext(ScopeContext)?.pending ?? holdsViewModifier(props.modifiers);
    const element = useStableElement(View, props);
    return isModified ? <Around {...{ name, View, props }} /> : element;
  };
  return Object.defineProperty(Outer, 'name', { value: name }) as unknown as View;
}
