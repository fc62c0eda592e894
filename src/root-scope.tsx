import type { ReactElement } from 'react';
import { Modified } from '../components/core/modified.js';
import type { ContainerProps } from '../components/core/modifier.js';
import { ScopeContext, scopeOf } from '../components/core/scope.js';
import type { Environment } from '../renderer/values/index.js';

/** Lets views stand in a tree of their own, under modifiers that set its environment. */
export function RootScope(props: ContainerProps & { base: Environment }): ReactElement {
  const { base, modifiers, children } = props;
  return (
    <ScopeContext value={scopeOf(base)}>
      <Modified name="Host" modifiers={modifiers}>
        {children}
      </Modified>
    </ScopeContext>
  );
}
