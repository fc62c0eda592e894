import { watchScrolling } from '../paint/index.js';
import { listen, type Point } from '../values/index.js';
import type { Arena } from './arena.js';
import type { InputLayer } from './input-layer.js';
import { clientPoint, hasCoordinates, type ShownFrame } from './shown-frame.js';
import { Touch } from './touch.js';

interface Pointer {
  readonly touch: Touch;
  /** Fixed when it went down, so that a Host that moves with a drag does not feed back into it. */
  readonly toHost: (point: Point) => Point;
  /** What it went down on. */
  readonly layer: InputLayer;
  readonly since: number;
}

/** What has scrolled within this many milliseconds may be scrolling still. */
const SCROLL_PAUSE = 100;
/** The wheel's scrolling may go on for this many milliseconds after its last event. */
const WHEEL_GLIDE = 1000;
/** Marks a Host in which a finger is on a gesture. */
const HELD = 'data-quoin-held';

const maySelectText = ({ isTrusted, pointerType, target }: PointerEvent) =>
  isTrusted &&
  pointerType === 'mouse' &&
  !(target as Element).closest('.quoin-control') &&
  (target as Element)
    .closest<HTMLElement>('.quoin-text')
    ?.style.getPropertyValue('-webkit-user-select') === '';

/** Follows the pointers that went down on a gesture, wherever in the page they go. */
export class Pointers {
  private readonly pointers = new Map<number, Pointer>();
  private stopListening: (() => void) | undefined;
  private readonly stopWatching: (() => void)[];
  private lastWheel = -Infinity;
  private lastScroll: { target: Node; time: number } | undefined;

  constructor(
    private readonly shown: ShownFrame,
    private readonly arena: Arena,
    private readonly catchUp: () => void,
  ) {
    this.stopWatching = [
      watchScrolling(shown.hostElement, ({ target, timeStamp }) => {
        this.lastScroll = { target: target as Node, time: timeStamp };
      }),
      listen(
        shown.hostElement,
        { wheel: () => (this.lastWheel = performance.now()) },
        { passive: true },
      ),
    ];
  }

  down(event: PointerEvent): void {
    const { shown } = this;
    // The end of its last touch may never have arrived.
    this.cancel(event);
    const targets = shown.targetsOf(event);
    if (!targets[0]) return;
    const isOver = (layer: InputLayer) =>
      touch.travel === 0 || shown.targetsAt(touch.point).some((target) => target.layer === layer);
    const canScroll = event.pointerType === 'touch' || event.pointerType === 'pen';
    const touch: Touch = new Touch(targets[0].point, canScroll, isOver);
    touch.mayStopScrolling = canScroll && this.isOnFling(event);
    this.pointers.set(event.pointerId, {
      touch,
      toHost: shown.converter(event),
      layer: targets[0].layer,
      since: performance.now(),
    });
    this.stopListening ??= this.listenToPage();
    this.arena.down(touch, targets, (part) => !(part.yieldsToSelection && maySelectText(event)));
    if (canScroll && this.isGestureAfoot) shown.hostElement.setAttribute(HELD, '');
  }

  dispose(): void {
    for (const stop of this.stopWatching) stop();
    for (const id of this.pointers.keys()) this.release(id);
  }

  private isOnFling(event: PointerEvent): boolean {
    const { lastScroll: last } = this;
    if (!last || !event.isTrusted || event.timeStamp - last.time > SCROLL_PAUSE) return false;
    return event.composedPath().includes(last.target);
  }

  private listenToPage(): () => void {
    const listeners = {
      pointermove: this.move,
      pointerup: this.up,
      pointercancel: this.cancel,
      selectstart: this.keepFromBrowser,
      dragstart: this.keepFromBrowser,
      contextmenu: this.openMenu,
    };
    return listen(this.shown.hostElement.ownerDocument, listeners, { capture: true });
  }

  private readonly move = (event: PointerEvent): void => {
    const pointer = this.pointers.get(event.pointerId);
    if (!pointer) return;
    const { touch, toHost } = pointer;
    const { shown, arena } = this;
    if (event.isTrusted && event.pointerType === 'mouse' && event.buttons === 0) {
      // The button was released where the page could not see it.
      this.cancel(event);
      return;
    }
    const point = hasCoordinates(event) ? toHost(clientPoint(event)) : shown.middleOf(event.target);
    if (point) arena.move(touch, point);
    // Capturing any earlier would take the click, and :active, away from a button.
    if (event.isTrusted && touch.isDragged && shown.hostElement.isConnected) {
      shown.hostElement.setPointerCapture(event.pointerId);
    }
  };

  private readonly up = (event: PointerEvent): void => {
    const pointer = this.release(event.pointerId);
    if (!pointer) return;
    const mayHaveScrolled = this.lastWheel > pointer.since - WHEEL_GLIDE;
    if (mayHaveScrolled && !this.isStillOn(pointer.layer, event)) this.arena.cancelTaps();
    this.arena.up(pointer.touch);
  };

  private readonly cancel = (event: PointerEvent): void => {
    const pointer = this.release(event.pointerId);
    if (pointer) this.arena.cancel(pointer.touch);
  };

  /** The wheel can take a view from under a mouse that has not moved. */
  private isStillOn(layer: InputLayer, event: PointerEvent): boolean {
    this.catchUp();
    return this.shown.targetsOf(event).some((target) => target.layer === layer);
  }

  /** A second tap counts, since it would select a word. */
  private get isGestureAfoot(): boolean {
    return this.arena.recognizers.some(({ kind, touches }) => kind !== 'tap' || touches.length > 1);
  }

  private readonly keepFromBrowser = (event: Event): void => {
    if (this.isGestureAfoot) event.preventDefault();
  };

  /** A finger that rests opens the menu too, but it may be in the middle of a gesture. */
  private readonly openMenu = (event: Event): void => {
    if ([...this.pointers.values()].some(({ touch }) => touch.canScroll)) {
      this.keepFromBrowser(event);
    }
    if (event.defaultPrevented) return;
    for (const [id, { touch }] of this.pointers) {
      this.release(id);
      this.arena.cancel(touch);
    }
  };

  private release(id: number): Pointer | undefined {
    const pointer = this.pointers.get(id);
    this.pointers.delete(id);
    if (this.pointers.size === 0) {
      this.shown.hostElement.removeAttribute(HELD);
      this.stopListening?.();
      this.stopListening = undefined;
    }
    return pointer;
  }
}
