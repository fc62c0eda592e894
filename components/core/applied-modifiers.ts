import { Check } from '../../renderer/values/index.js';
import { applyModifiers } from './chain.js';
import { isSameSnapshot, snapshotOf, type ModifierSnapshot } from './modifier-snapshot.js';
import type { Modifiers } from './modifier.js';
import type { Scope } from './scope.js';

/** What a view's modifiers came to when it was last rendered. Equal ones are not applied again. */
class AppliedModifiers {
  private last:
    { outer: Scope; check: Check; snapshot: ModifierSnapshot; inner: Scope } | undefined =
    undefined;

  scopeFor(outer: Scope, modifiers: Modifiers | undefined, check: Check, owner?: string): Scope {
    if (!modifiers) return outer;
    const { last } = this;
    const snapshot = snapshotOf(modifiers);
    if (last?.outer === outer && last.check === check && isSameSnapshot(snapshot, last.snapshot))
      return last.inner;
    const inner = applyModifiers(outer, modifiers, check, owner);
    this.last = { outer, check, snapshot, inner };
    return inner;
  }
}

/** For `useState`. */
export const newAppliedModifiers = (): AppliedModifiers => new AppliedModifiers();
