import { createElement, useState, type ReactElement, type ReactNode } from 'react';
import type { Environment } from '../../renderer/environment/environment.js';
import { viewType } from '../../renderer/reconciler/element-types.js';
import type { LayerClass } from '../../renderer/tree/link.js';
import { Check } from '../../renderer/values/check.js';
import { applyModifiers } from './chain.js';
import type { Modifiers } from './modifier.js';
import { ScopeContext, scopeOf, useScope, type Scope } from './scope.js';

/** A view that is being rendered. */
class View {
  constructor(
    private readonly name: string,
    readonly check: Check,
    private readonly scope: Scope,
    private readonly raise: (error: unknown) => void,
  ) {}

  /** The environment inside the view's modifiers. */
  get environment(): Environment {
    return this.scope.environment;
  }

  /** The one host element that holds the view, its modifiers and its children. */
  render<Props>(Layer: LayerClass<Props>, props: Props, children?: ReactNode): ReactElement {
    const { name, check, raise } = this;
    const { environment, links, slots } = this.scope;
    const view = { name, Layer, props, environment, check, slot: undefined };
    const description = { view, chain: links, raise };
    if (children === undefined && slots.length === 0) {
      return createElement(viewType(name), description);
    }
    // The children always come first and in a provider, so no change of modifiers remounts them.
    const scoped = createElement(ScopeContext, { value: scopeOf(environment) }, children);
    return createElement(viewType(name), description, scoped, slots.length > 0 ? slots : null);
  }
}

/** What every view's component starts with. */
export function useView(name: string, modifiers: Modifiers | undefined): View {
  const subject = `<${name}>`;
  const outer = useScope(subject);
  const [, setState] = useState();
  const check = new Check(subject, outer.environment.warned);
  return new View(name, check, applyModifiers(outer, modifiers, check), (error) =>
    // React runs this while it renders the view, so the nearest boundary catches the error.
    setState(() => {
      throw error;
    }),
  );
}
