import { createContext, useContext, type ReactElement } from 'react';
import type { Link } from '../../renderer/layout/index.js';
import { Check, type Environment } from '../../renderer/values/index.js';
import type { Modifiers, ViewModifierData } from './modifier.js';

/** What views get from the views around them. */
export interface Scope {
  readonly environment: Environment;
  /** The modifiers of the Groups between here and the next view further out, innermost first. */
  readonly links: readonly (Link | undefined)[];
  /** The views inside those modifiers. */
  readonly slots: readonly ReactElement[];
  readonly groupDepth: number;
  /** Whether the views here are the children of a lazy container. */
  readonly isLazy: boolean;
  /** Whether they are parts of a Text. */
  readonly isInText?: boolean | undefined;
  /** Set where a modifier of the app's own has yet to meet its view. All else here is as if it changed nothing. */
  readonly pending?: PendingModifier | undefined;
}

/** A component has to be rendered around a view before the modifiers inside it can be applied. */
export interface PendingModifier {
  /** The scope just outside it. */
  readonly outer: Scope;
  readonly modifier: ViewModifierData;
  /** The modifiers between it and here. */
  readonly inner: Modifiers;
}

export const ScopeContext = createContext<Scope | undefined>(undefined);

const plainScopes = new WeakMap<Environment, Scope>();

/** The same object for the same environment, so that React leaves memoized children alone. */
export function scopeOf(environment: Environment): Scope {
  let scope = plainScopes.get(environment);
  if (!scope) {
    plainScopes.set(
      environment,
      (scope = { environment, links: [], slots: [], groupDepth: 0, isLazy: false }),
    );
  }
  return scope;
}

const textScopes = new WeakMap<Environment, Scope>();

/** The same, for the children of a Text. */
export function textScopeOf(environment: Environment): Scope {
  let scope = textScopes.get(environment);
  if (!scope) textScopes.set(environment, (scope = { ...scopeOf(environment), isInText: true }));
  return scope;
}

/** `user` is the view or hook that asks, as its own user would write it. */
export function useScope(user: string): Scope {
  const scope = useContext(ScopeContext);
  if (scope) return scope;
  const { place } = new Check(user);
  throw new Error(`Quoin: ${user} is outside any <Host>. Put it inside <Host>…</Host>.${place}`);
}
