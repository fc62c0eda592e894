import { useState, type ReactElement, type ReactNode } from 'react';
import { reduceMotionKey, show } from '../../renderer/values/index.js';
import { useFrames } from '../animation/use-frames.js';
import { Built } from '../core/built.js';
import { Modified } from '../core/modified.js';
import { type ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { checkKeyframes, durationOf, valueAt, type Keyframe } from './keyframes.js';
import { useChanges } from './use-changes.js';
import { useRest } from './use-rest.js';

export interface KeyframeAnimatorProps<Name extends string> extends ViewProps {
  /** The numbers that move, as they are at first. */
  initialValue: Readonly<Record<Name, number>>;
  /** A track for each number. They all run at once. */
  keyframes: Readonly<Partial<Record<NoInfer<Name>, readonly Keyframe[]>>>;
  /** It plays once whenever this changes. Without it, it repeats. */
  trigger?: unknown;
  /** It is called for each frame, so keep it light. */
  children: (value: Record<Name, number>) => ReactNode;
}

/**
 * Moves some numbers along tracks of keyframes, and shows its content for them. With reduced motion,
 * a trigger leads straight to the end, and one without a trigger rests.
 * @example
 * <KeyframeAnimator initialValue={{ y: 0 }} trigger={count} keyframes={{ y: [{ to: -30, duration: 0.2 }, { to: 0, duration: 0.6, curve: 'spring' }] }}>
 *   {({ y }) => <Icon icon={Heart} modifiers={[offset({ y })]} />}
 * </KeyframeAnimator>
 */
export function KeyframeAnimator<Name extends string>(
  props: KeyframeAnimatorProps<Name>,
): ReactElement {
  const { initialValue, keyframes, children, modifiers } = props;
  const { check, environment } = useView('KeyframeAnimator', modifiers);
  const names = Object.keys(Object(initialValue) as object) as Name[];
  if (names.length === 0 || !names.every((name) => Number.isFinite(initialValue[name])))
    throw check.error(
      `initialValue is ${show(initialValue)}`,
      'Pass named numbers, such as { scale: 1 }.',
    );
  if (Object(keyframes) !== keyframes || Array.isArray(keyframes))
    throw check.error(
      `keyframes is ${show(keyframes)}`,
      `Pass a track for each number, such as { ${names[0] ?? ''}: [{ to: 1, duration: 0.3 }] }.`,
    );
  check.options<Partial<Record<string, unknown>>>(keyframes, names);
  const tracks = names.map(
    (name) => [name, checkKeyframes(name, keyframes[name] ?? [], check)] as const,
  );
  const duration = Math.max(...tracks.map(([, track]) => durationOf(track)));
  const valuesAt = (start: Readonly<Record<Name, number>>, seconds: number) =>
    Object.fromEntries(
      tracks.map(([name, track]) => [name, valueAt(track, start[name], seconds)]),
    ) as Record<Name, number>;

  const isStill = environment.get(reduceMotionKey);
  const loops = !('trigger' in props) && duration > 0 && !isStill;
  const round = useChanges(props.trigger);
  const [run, setRun] = useState({ round, start: initialValue, seconds: 0 });
  if (run.round !== round) {
    // A round that cuts another short starts from where that one is.
    const isUnderWay = run.round > 0 && run.seconds < duration && !isStill;
    setRun({
      round,
      start: isUnderWay ? valuesAt(run.start, run.seconds) : initialValue,
      seconds: 0,
    });
  }
  const [restedAt, setRestedAt] = useState(0);
  const { isResting, watch, mayStep } = useRest(() => setRestedAt(run.seconds));
  const plays = loops ? !isResting : round > 0 && !isStill;
  useFrames(plays ? round : undefined, (seconds) => {
    if (!loops || mayStep())
      setRun((last) => ({ ...last, seconds: loops ? (restedAt + seconds) % duration : seconds }));
    return loops || seconds < duration;
  });

  const value = loops
    ? valuesAt(initialValue, run.seconds)
    : round > 0
      ? valuesAt(run.start, isStill ? duration : run.seconds)
      : { ...initialValue };
  return (
    <Modified name="KeyframeAnimator" modifiers={[loops && watch, modifiers]}>
      <Built build={check.callback('the child', children)} from={value} />
    </Modified>
  );
}
