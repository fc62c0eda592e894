import { useEffect, useEffectEvent } from 'react';
import { clock } from '../../renderer/animation/index.js';
import { withoutWaiting } from '../../renderer/reconciler/index.js';
import { isStillKey } from '../../renderer/values/index.js';
import { useScope } from '../core/scope.js';

/**
 * Calls back in each frame with the seconds since `run` last changed, until that returns `false`.
 * Nothing runs while `run` is `undefined`.
 */
export function useFrames(run: unknown, onFrame: (seconds: number) => boolean): void {
  const step = useEffectEvent(onFrame);
  const isStill = useScope('An animation').environment.get(isStillKey);
  useEffect(() => {
    if (run === undefined || isStill) return undefined;
    const start = clock().now();
    const tick = () => {
      // A frame's time may lie a little before that of the effect.
      const seconds = Math.max(0, clock().now() - start);
      const next = { goesOn: true };
      // The frame that asked must be the one that shows the result.
      withoutWaiting(() => (next.goesOn = step(seconds)));
      if (next.goesOn) cancel = clock().requestFrame(tick);
    };
    let cancel = clock().requestFrame(tick);
    return () => cancel();
  }, [run, isStill]);
}
