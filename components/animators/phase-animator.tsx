import { useEffect, useEffectEvent, useState, type ReactElement, type ReactNode } from 'react';
import { Animation, checkAnimation, progressOf } from '../../renderer/animation/index.js';
import { Timer } from '../../renderer/input/index.js';
import { withoutWaiting } from '../../renderer/reconciler/index.js';
import { at, isStillKey, reduceMotionKey, show } from '../../renderer/values/index.js';
import { animation } from '../animation/animation.js';
import { Built } from '../core/built.js';
import { Modified } from '../core/modified.js';
import { type ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { useChanges } from './use-changes.js';
import { useRest } from './use-rest.js';

export interface PhaseAnimatorProps<Phase> extends ViewProps {
  /** It rests in the first. */
  phases: readonly Phase[];
  /** It goes through the phases once whenever this changes. Without it, it goes round for good. */
  trigger?: unknown;
  /** The animation that leads to a phase. @default Animation.default */
  animation?: (phase: Phase) => Animation | null;
  children: (phase: Phase) => ReactNode;
}

/** A spring creeps on long after it looks still, and the next phase does not wait for that. */
function timeToLookStill({ curve }: Animation): number {
  let time = curve.duration;
  while (time > 0 && time < Infinity && Math.abs(1 - progressOf(curve, time)) < 0.005)
    time -= 1 / 120;
  return Math.min(curve.duration, time + 1 / 120);
}

/**
 * Animates its content from one phase to the next. With reduced motion, one without a trigger rests.
 * @example
 * <PhaseAnimator phases={[1, 1.4]} trigger={likes}>
 *   {(scale) => <Icon icon={Heart} modifiers={[scaleEffect(scale)]} />}
 * </PhaseAnimator>
 */
export function PhaseAnimator<Phase>(props: PhaseAnimatorProps<Phase>): ReactElement {
  const { phases, animation: animationTo, children, modifiers } = props;
  const { check, environment } = useView('PhaseAnimator', modifiers);
  const given: unknown = phases;
  if (!Array.isArray(given) || phases.length === 0)
    throw check.error(`phases is ${show(phases)}`, 'Pass a list of at least one.');
  if (animationTo !== undefined) check.callback('animation', animationTo);
  const loops =
    !('trigger' in props) &&
    phases.length > 1 &&
    !environment.get(reduceMotionKey) &&
    !environment.get(isStillKey);
  const round = useChanges(props.trigger);
  const [reached, setReached] = useState({ round: 0, step: 0 });
  const step = reached.round === round ? reached.step : 1;
  const phase = at(phases, loops || round > 0 ? step % phases.length : 0);
  const curve = animationTo ? checkAnimation(animationTo(phase), check) : Animation.default;

  const { isResting, watch, mayStep } = useRest();
  const goesOn = loops ? !isResting : round > 0 && step < phases.length;
  const advance = useEffectEvent(() => {
    if (!loops || mayStep()) setReached({ round, step: step + 1 });
  });
  const wait = useEffectEvent(() => (curve && step > 0 ? timeToLookStill(curve) : 0));
  useEffect(() => {
    const timer = new Timer();
    if (goesOn) timer.start(wait(), () => withoutWaiting(() => advance()));
    return () => timer.stop();
  }, [goesOn, round, step]);

  return (
    <Modified
      name="PhaseAnimator"
      modifiers={[animation(curve, [round, step]), loops && watch, modifiers]}
    >
      <Built build={check.callback('the child', children)} from={phase} />
    </Modified>
  );
}
