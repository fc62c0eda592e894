import {
  ContinuousEventPriority,
  DefaultEventPriority,
  DiscreteEventPriority,
  NoEventPriority,
} from 'react-reconciler/constants.js';
import { currentEvent } from '../values/index.js';

const eventsOf = (priority: number, types: string) =>
  types
    .trim()
    .split(/\s+/)
    .map((type) => [type, priority] as const);

/** As react-dom 19.3 sorts them. Any other event has the default priority. */
const PRIORITIES = new Map([
  ...eventsOf(
    DiscreteEventPriority,
    `auxclick beforeinput beforetoggle blur cancel change click close compositionend compositionstart
    compositionupdate contextmenu copy cut dblclick dragend dragstart drop focus focusin focusout
    fullscreenchange fullscreenerror hashchange input invalid keydown keypress keyup mousedown mouseup
    paste pause play pointercancel pointerdown pointerup popstate ratechange reset seeked select
    selectionchange selectstart submit textInput toggle touchcancel touchend touchstart volumechange`,
  ),
  ...eventsOf(
    ContinuousEventPriority,
    `drag dragenter dragexit dragleave dragover mouseenter mouseleave mousemove mouseout mouseover
    pointerenter pointerleave pointermove pointerout pointerover resize scroll touchmove wheel`,
  ),
]);

let current: number = NoEventPriority;
let forced: number | undefined;

let lastPopState: Event | undefined;

/** Gives updates the priorities that react-dom would. */
export const priorityConfig = {
  setCurrentUpdatePriority(priority: number) {
    current = priority;
  },
  getCurrentUpdatePriority: () => current,
  resolveUpdatePriority(): number {
    if (forced !== undefined) return forced;
    if (current !== NoEventPriority) return current;
    return PRIORITIES.get(currentEvent()?.type ?? '') ?? DefaultEventPriority;
  },

  /** Going back in history commits its transition at once, so that the browser can restore scrolling. */
  shouldAttemptEagerTransition(): boolean {
    const event = currentEvent();
    const isNew = event?.type === 'popstate' && event !== lastPopState;
    lastPopState = event?.type === 'popstate' ? event : undefined;
    return isNew;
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
