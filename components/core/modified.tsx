import type { ReactElement } from 'react';
import { applyModifiers } from './chain.js';
import type { ContainerProps } from './modifier.js';
import { ScopeContext, scopeOf, textScopeOf, useScope } from './scope.js';

/** Hands modifiers on to each view inside. `name` is the view that errors speak of. */
export function Modified(props: ContainerProps & { name: string }): ReactElement {
  const { name, modifiers, children } = props;
  const outer = useScope(`<${name}>`);
  const check = outer.environment.checks.forView(name);
  const inner = applyModifiers(outer, modifiers, check, `group ${outer.groupDepth}`);
  const scope =
    inner.isLazy || inner.links.some(Boolean)
      ? inner
      : (inner.isInText ? textScopeOf : scopeOf)(inner.environment);
  return <ScopeContext value={scope}>{children}</ScopeContext>;
}
