import { useState, type ReactElement } from 'react';
import { newAppliedModifiers } from './applied-modifiers.js';
import type { ContainerProps, Modifiers } from './modifier.js';
import { ScopeContext, scopeOf, textScopeOf, useScope, type Scope } from './scope.js';

/** The scope inside some modifiers, which hands them on to each view in it. `name` is the view that errors speak of. */
export function useModifiedScope(name: string, modifiers: Modifiers | undefined): Scope {
  const outer = useScope(`<${name}>`);
  const [applied] = useState(newAppliedModifiers);
  const check = outer.environment.checks.forView(name);
  const inner = applied.scopeFor(outer, modifiers, check, `group ${outer.groupDepth}`);
  if (inner.isLazy || inner.pending || inner.links.some(Boolean)) return inner;
  return (inner.isInText ? textScopeOf : scopeOf)(inner.environment);
}

/** Hands modifiers on to each view inside. */
export function Modified({
  name,
  modifiers,
  children,
}: ContainerProps & { name: string }): ReactElement {
  return <ScopeContext value={useModifiedScope(name, modifiers)}>{children}</ScopeContext>;
}
