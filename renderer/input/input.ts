import type { Frame, Item, ItemKey } from '../display/index.js';
import { keyOfElement } from '../paint/index.js';
import { listen } from '../values/index.js';
import { refuseUnlessActivated } from './activation.js';
import { Arena } from './arena.js';
import { callHandler } from './call-handler.js';
import { isPointerClick } from './clicks.js';
import { ignoreStrayRepeats, noteClick, stopIgnoringClicks } from './echoes.js';
import type { Tracker, TrackerClass } from './gesture-part.js';
import type { InputLayer } from './input-layer.js';
import { Pointers } from './pointers.js';
import { Action, isPressKey, pressers } from './press.js';
import { ShownFrame, type ShownPresentation, type Target } from './shown-frame.js';
import { Touch } from './touch.js';

const NATIVE =
  '.quoin-embedded, .quoin-thumb, input, textarea, select, [contenteditable]:not([contenteditable="false"])';

/** Whether an event is aimed at something that the browser works by itself. */
function isNative(event: MouseEvent, hostElement: Element): boolean {
  const target = event.target as Element;
  if (hostElement.contains(target.closest(NATIVE))) return true;
  if (!event.isTrusted || !target.matches('.quoin-scroller')) return false;
  // To read these forces a layout.
  const { offsetX: x, offsetY: y } = event;
  return x < 0 || x >= target.clientWidth || y >= target.clientHeight;
}

/** Turns a Host's DOM events into calls on the views under them. */
export class Input {
  private readonly shown: ShownFrame;
  private readonly arena = new Arena();
  private readonly pointers: Pointers;
  private readonly trackers = new Map<TrackerClass, Tracker>();
  private readonly stops: (() => void)[];
  /** Whether the next click ends a touch that the gestures have seen already. */
  private hasSeenTouch = false;
  private heldByKey: InputLayer | undefined;

  /** `catchUp` shows a frame for any scrolling that the browser has done and not yet told of. */
  constructor(
    hostElement: HTMLElement,
    private readonly catchUp: () => void,
    shownItem: () => Item | undefined,
  ) {
    this.shown = new ShownFrame(hostElement, shownItem);
    this.pointers = new Pointers(this.shown, this.arena, catchUp);
    const stopListening = listen(hostElement, {
      pointerdown: this.down,
      click: this.click,
      keydown: this.keydown,
      keyup: (event) => event.key === ' ' && this.releaseKey(),
      focusout: this.releaseKey,
    });
    pressers.set(hostElement, this.press);
    this.stops = [stopListening, ignoreStrayRepeats(hostElement), stopIgnoringClicks];
  }

  /** Call with each frame, once it is painted. */
  show(frame: Frame, presentation: ShownPresentation | undefined): void {
    this.shown.presentation = presentation;
    this.shown.frame = frame;
    this.follow(this.shown.layers);
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    pressers.delete(this.shown.hostElement);
    this.pointers.dispose();
    this.follow([]);
  }

  private follow(layers: readonly InputLayer[]): void {
    const { shown, arena, trackers, heldByKey } = this;
    arena.keepOnly(layers);
    if (heldByKey && !(heldByKey.isEnabled && layers.includes(heldByKey))) this.releaseKey();
    const needed = new Set(layers.flatMap((layer) => layer.trackers));
    for (const [Class, tracker] of trackers) {
      if (needed.delete(Class)) tracker.didShow?.();
      else if (trackers.delete(Class)) tracker.dispose();
    }
    for (const Class of needed) {
      const tracker = new Class(shown, arena);
      trackers.set(Class, tracker);
      tracker.didShow?.();
    }
  }

  private readonly down = (event: PointerEvent) => {
    if (event.button > 0) return;
    this.hasSeenTouch = true;
    if (isNative(event, this.shown.hostElement)) return;
    this.catchUp();
    this.pointers.down(event);
  };

  private readonly click = (event: MouseEvent) => {
    const { shown, arena, hasSeenTouch } = this;
    const isOurs = !isNative(event, shown.hostElement);
    // A gesture's handler may click an element before the browser's own click for that touch comes.
    if (isPointerClick(event)) this.hasSeenTouch = false;
    noteClick(event);
    if (isOurs && event.isTrusted) shown.fieldUnder(event)?.focus();
    const isKnown = arena.click() || (hasSeenTouch && isPointerClick(event));
    if (isOurs && (!isKnown || keyOfElement(event.target as Node) instanceof Action))
      this.clickWithoutTouch(event);
    if (isOurs) refuseUnlessActivated(event);
  };

  /** A click from the keyboard, a screen reader or a test comes with no touch. */
  private clickWithoutTouch(event: MouseEvent): void {
    const key = keyOfElement(event.target as Node);
    const isByPointer = isPointerClick(event);
    if (isByPointer) this.catchUp();
    const control = isByPointer ? undefined : this.shown.controlOf(key);
    if (key instanceof Action) this.press(key);
    else this.tap(control ? [control] : this.shown.targetsOf(event));
  }

  private readonly press = (key: ItemKey | undefined) => {
    const control = this.shown.controlOf(key);
    if (key instanceof Action) callHandler(key.perform, undefined);
    else this.tap(control ? [control] : this.shown.targetsUnder(key));
  };

  /** Makes up a touch, so that gestures decide as they do for a real one. */
  private tap(targets: readonly Target[]): void {
    const { arena } = this;
    if (!targets[0]) return;
    const touch = new Touch(targets[0].point);
    arena.down(touch, targets, ({ kind }) => kind === 'tap');
    arena.up(touch);
    arena.click();
  }

  private readonly keydown = (event: KeyboardEvent) => {
    if (event.key !== ' ' && event.key !== 'Enter') return;
    const key = keyOfElement(event.target as Node);
    const control = this.shown.controlOf(key)?.layer;
    if (isPressKey(event, control !== undefined)) {
      event.preventDefault();
      this.press(key);
    } else if (event.key === ' ' && !this.heldByKey && !event.defaultPrevented) {
      this.heldByKey = control;
      control?.setPressed?.(true);
    }
  };

  private readonly releaseKey = () => {
    const { heldByKey } = this;
    this.heldByKey = undefined;
    heldByKey?.setPressed?.(false);
  };
}
