import { useLayoutEffect, type DependencyList, type EffectCallback } from 'react';
import { isPrerendering } from './react-root.js';

export const firstFrameEffects = new WeakSet<EffectCallback>();

/** A layout effect that the first frame depends on. Unlike any other effect, it also runs on a server. */
export function useFirstFrameEffect(effect: EffectCallback, dependencies?: DependencyList): void {
  if (isPrerendering()) firstFrameEffects.add(effect);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The rule checks this hook's callers.
  useLayoutEffect(effect, dependencies);
}
