import { listen } from '../../values/index.js';
import type { Arena } from '../arena.js';
import type { Tracker } from '../gesture-part.js';
import type { ShownFrame } from '../shown-frame.js';

const BLOCKING = { passive: false };

/**
 * Keeps the browser from scrolling or zooming with fingers that a gesture wants. `touch-action`
 * could only say that of an element's box, and not of a shape or of one finger out of two.
 */
export class TouchGuard implements Tracker {
  readonly dispose: () => void;

  constructor(
    { hostElement }: ShownFrame,
    private readonly arena: Arena,
  ) {
    const stops = [
      listen(hostElement, { touchmove: this.guard }, BLOCKING),
      listen(hostElement, { touchstart: this.followTarget }, { passive: true }),
    ];
    this.dispose = () => stops.forEach((stop) => stop());
  }

  private readonly guard = (event: TouchEvent) => {
    const isWanted = this.arena.recognizers.some((recognizer) => recognizer.keepsTouches?.());
    if (isWanted && event.cancelable) event.preventDefault();
  };

  /** A touch's events keep going to its first element, even once that has left the Host. */
  private readonly followTarget = ({ target }: TouchEvent) => {
    if (!target || this.arena.recognizers.length === 0) return;
    const guard = (event: TouchEvent) => this.guard(event);
    const end = (event: TouchEvent) => event.targetTouches.length === 0 && stop();
    const stop = listen(target, { touchmove: guard, touchend: end, touchcancel: end }, BLOCKING);
  };
}
