import { useEffect, useEffectEvent, useState, type ReactElement, type ReactNode } from 'react';
import { sleep } from '../../renderer/animation/index.js';
import { Check, show } from '../../renderer/values/index.js';
import { useFrames } from '../animation/use-frames.js';
import { Built } from '../core/built.js';
import { toFlag } from '../core/flag.js';
import { Modified } from '../core/modified.js';
import type { ViewProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useRest } from './use-rest.js';

/** Each frame, the start of each minute, every so many seconds from a date, or at each of some dates. */
export type TimelineSchedule =
  'animation' | 'everyMinute' | { readonly every: number; readonly from?: Date } | readonly Date[];

export interface TimelineViewProps extends ViewProps {
  /** Without `from`, periods are counted so that whole seconds and minutes fall on the clock's. */
  schedule: TimelineSchedule;
  /** @default false */
  isPaused?: boolean;
  children: (date: Date) => ReactNode;
}

const isDate = (value: unknown): value is Date =>
  value instanceof Date && !Number.isNaN(value.getTime());

/** The first time of a schedule after `now`, in milliseconds. It is infinite if no timer is needed. */
function nextTime(schedule: TimelineSchedule, now: number, check: Check): number {
  if (schedule === 'animation') return Infinity;
  const given: unknown = schedule === 'everyMinute' ? { every: 60 } : schedule;
  if (Array.isArray(given) && given.every(isDate))
    return given.reduce(
      (first, date) => (date.getTime() > now ? Math.min(first, date.getTime()) : first),
      Infinity,
    );
  const { every, from = new Date(0) } = Object(given) as { every?: unknown; from?: unknown };
  if (typeof every !== 'number' || !(every > 0 && every < Infinity) || !isDate(from))
    throw check.error(
      `schedule is ${show(schedule)}`,
      `Use 'animation', 'everyMinute', { every: seconds } or a list of Dates.`,
    );
  const [start, period] = [from.getTime(), every * 1000];
  return start + Math.max(0, Math.floor((now - start) / period) + 1) * period;
}

/**
 * Renders its content again on a schedule, for the date of that moment.
 * @example <TimelineView schedule={{ every: 1 }}>{(date) => <Text>{date.toLocaleTimeString()}</Text>}</TimelineView>
 */
export function TimelineView({
  schedule,
  isPaused = false,
  children,
  modifiers = [],
}: TimelineViewProps): ReactElement {
  const check = useScope('<TimelineView>').environment.checks.forView('TimelineView');
  const [date, setDate] = useState(() => new Date());
  const next = nextTime(schedule, date.getTime(), check);
  const isOn = !toFlag('isPaused', isPaused, check);
  const { isResting, watch, mayStep } = useRest(
    () => isOn && setDate(new Date()),
    schedule === 'animation',
  );
  const runs = isOn && !isResting;
  const step = () => mayStep() && setDate(new Date());
  const onTime = useEffectEvent(step);

  useFrames(runs && schedule === 'animation' ? true : undefined, () => {
    step();
    return true;
  });
  useEffect(() => {
    if (!runs || next === Infinity) return undefined;
    return sleep((next - Date.now()) / 1000, () => onTime());
  }, [runs, next, date]);

  return (
    <Modified name="TimelineView" modifiers={[watch, modifiers]}>
      <Built build={check.callback('the child', children)} from={date} />
    </Modified>
  );
}
