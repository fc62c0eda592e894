import { clock, type Clock } from '../animation/index.js';
import { currentEvent, listen, type Point } from '../values/index.js';
import { isPointerClick } from './clicks.js';
import { TAP_INTERVAL } from './recognizers/tap-counter.js';
import { clientPoint } from './shown-frame.js';
import { distance } from './touch.js';

// Input that repeats what came just before it must not reach what has appeared in between.

/** How far apart the two halves of a double click may lie. */
const REACH = { mouse: 5, finger: 24 };

interface Click {
  readonly page: Document;
  readonly point: Point;
  readonly clock: Clock;
  readonly time: number;
}

let last: Click | undefined;
let stopIgnoring: (() => void) | undefined;

/** Only a person clicks twice by accident, so a test's made-up events never count. */
export function noteClick(event: MouseEvent): void {
  const page = (event.target as Node | null)?.ownerDocument;
  if (!page || !event.isTrusted) return;
  const click = { page, point: clientPoint(event), clock: clock(), time: clock().now() };
  last = isPointerClick(event) ? click : undefined;
}

const isRecent = (click: Click, seconds: number) =>
  click.clock === clock() && seconds - click.time < TAP_INTERVAL;

function isSecondHalf(first: Click, down: PointerEvent): boolean {
  // The work that the first half caused may have kept this one waiting.
  const waited = ((down.view ?? window).performance.now() - down.timeStamp) / 1000;
  const reach = down.pointerType === 'mouse' ? REACH.mouse : REACH.finger;
  return (
    isRecent(first, clock().now() - waited) && distance(clientPoint(down), first.point) <= reach
  );
}

/** Call when a click changes the screen. If it turns out to be a double one, the rest is dropped. */
export function ignoreSecondClick(): void {
  const event = currentEvent();
  if (event?.type === 'click') noteClick(event as MouseEvent);
  const first = last;
  if (!first) return;
  stopIgnoring?.();

  let isDropping = false;
  const drop = (part: MouseEvent) => {
    if (!isDropping || !part.isTrusted) return;
    if (part.type === 'click' && !isPointerClick(part)) return;
    part.preventDefault();
    part.stopPropagation();
  };
  const pointerdown = (down: PointerEvent) => {
    isDropping = isSecondHalf(first, down);
    if (isDropping) drop(down);
    else stopIgnoringClicks();
  };
  const listeners = { pointerdown, mousedown: drop, click: drop, dblclick: drop };
  stopIgnoring = listen(first.page, listeners, { capture: true });
}

export function stopIgnoringClicks(): void {
  stopIgnoring?.();
  last = stopIgnoring = undefined;
}

const ACTING_KEYS = ['Enter', ' ', 'Escape'];

/** A key that is held acts only on the element that it went down on. Returns what stops this. */
export function ignoreStrayRepeats(hostElement: Element): () => void {
  let origin: EventTarget | undefined;
  const keydown = (event: KeyboardEvent) => {
    const [target] = event.composedPath();
    if (!event.repeat) origin = target;
    if (target === origin || !ACTING_KEYS.includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  return listen(hostElement, { keydown, focusout: () => (origin = undefined) }, { capture: true });
}
