import type { ElementSpec } from '../display/index.js';
import { EnvironmentKey, ownTintIn } from '../values/index.js';
import { Layer } from './layer.js';

export const focusEffectDisabledKey = new EnvironmentKey(false, { affects: 'look' });

/** For the element that a layer gives its view. It goes by the view itself, so the order of modifiers does not matter. */
export function focusRingOf({ node }: Layer): ElementSpec['focusRing'] {
  const { environment } = node.base;
  return environment.get(focusEffectDisabledKey) ? 'none' : ownTintIn(environment);
}
