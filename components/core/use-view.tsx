import { cloneElement, useState, type ReactElement, type ReactNode, type Ref } from 'react';
import type { LayerClass } from '../../renderer/layout/index.js';
import { viewType } from '../../renderer/reconciler/index.js';
import { ViewNode, type SetState } from '../../renderer/tree/index.js';
import type { Check, Environment } from '../../renderer/values/index.js';
import { newAppliedModifiers } from './applied-modifiers.js';
import { ModifierBody } from './modifier-body.js';
import type { ContainerProps, Modifiers } from './modifier.js';
import { ScopeContext, scopeOf, useScope, type Scope } from './scope.js';

/** A view that is being rendered. */
class View {
  constructor(
    private readonly name: string,
    readonly check: Check,
    private readonly scope: Scope,
    private readonly setState: SetState,
  ) {}

  /** The environment inside the view's modifiers. A component that reads it needs `defineView`. */
  get environment(): Environment {
    return this.scope.environment;
  }

  /** The one host element that holds the view, its modifiers and its children. `scopeIn` gives theirs. */
  render<Props>(
    Layer: LayerClass<Props>,
    props: Props,
    children?: ReactNode,
    scopeIn = scopeOf,
  ): ReactElement {
    const { name, check, setState } = this;
    const { environment, links, slots, pending } = this.scope;
    if (pending) {
      const contentWith = (modifiers: Modifiers) => (
        <PlainView {...{ name, Layer, props, scopeIn, modifiers }}>{children}</PlainView>
      );
      return <ModifierBody {...{ pending, check, contentWith }} />;
    }
    const Type = viewType(name);
    const view = { name, Layer, props, environment, check, slot: undefined };
    // The children always come first and in a provider, so no change of modifiers remounts them.
    const scoped = children !== undefined && (
      <ScopeContext value={scopeIn(environment)}>{children}</ScopeContext>
    );
    return slots.length > 0 ? (
      <Type view={view} chain={links} setState={setState}>
        {scoped}
        {slots}
      </Type>
    ) : (
      <Type view={view} chain={links} setState={setState}>
        {scoped}
      </Type>
    );
  }
}

interface PlainViewProps<Props> extends ContainerProps {
  name: string;
  Layer: LayerClass<Props>;
  props: Props;
  scopeIn: typeof scopeOf;
}

/** A view whose component has done its work already. */
function PlainView<Props>({
  name,
  Layer,
  props,
  scopeIn,
  modifiers,
  children,
}: PlainViewProps<Props>): ReactElement {
  return useView(name, modifiers).render(Layer, props, children, scopeIn);
}

/** What every view's component starts with. */
export const useView = (name: string, modifiers: Modifiers | undefined): View =>
  useViewIn(useScope(`<${name}>`), name, modifiers);

/** The same for a view whose scope its control has worked out. */
export function useViewIn(outer: Scope, name: string, modifiers: Modifiers | undefined): View {
  const [applied, setState] = useState(newAppliedModifiers);
  const check = outer.environment.checks.forView(name);
  return new View(name, check, applied.scopeFor(outer, modifiers, check), setState);
}

/** Has what `render` gave hand its node to a ref. */
export const withNodeRef = (view: ReactElement, ref: Ref<ViewNode>): ReactElement =>
  cloneElement(view as ReactElement<{ ref: Ref<ViewNode> }>, { ref });
