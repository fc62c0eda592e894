import {
  ContinuousEventPriority,
  DefaultEventPriority,
  DiscreteEventPriority,
  NoEventPriority,
} from 'react-reconciler/constants.js';

const DISCRETE =
  /^(click|dblclick|contextmenu|key|input|change|submit|focus|blur|paste|cut|(pointer|mouse)(down|up)|pointercancel|touch(start|end))/;
const CONTINUOUS = /^(pointer|mouse|touch|drag|wheel|scroll)/;

let current: number = NoEventPriority;
let forced: number | undefined;

/** The event being handled. Only this legacy property tells, and react-dom reads it too. */
const eventType = () => (globalThis as { event?: Event }).event?.type ?? '';

/** Gives updates the priorities that react-dom would. */
export const priorityConfig = {
  setCurrentUpdatePriority(priority: number) {
    current = priority;
  },
  getCurrentUpdatePriority: () => current,
  resolveUpdatePriority(): number {
    if (forced !== undefined) return forced;
    if (current !== NoEventPriority) return current;
    if (DISCRETE.test(eventType())) return DiscreteEventPriority;
    return CONTINUOUS.test(eventType()) ? ContinuousEventPriority : DefaultEventPriority;
  },
};

/** Makes every update synchronous for a while, even those from effects, which would wait. */
export function withoutWaiting<T>(work: () => T): T {
  const previous = forced;
  forced = DiscreteEventPriority;
  try {
    return work();
  } finally {
    forced = previous;
  }
}
