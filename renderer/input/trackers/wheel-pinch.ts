import { clamp, listen } from '../../values/index.js';
import type { Arena } from '../arena.js';
import type { GesturePart, Tracker } from '../gesture-part.js';
import type { ShownFrame } from '../shown-frame.js';
import { Timer } from '../timer.js';
import { Touch } from '../touch.js';

/** A wheel has no end, so a pause of this many seconds is one. */
const PAUSE = 0.15;

/** A trackpad reports -100 × ln(scale). A mouse's notch is far larger than any step of that. */
const PER_UNIT = -1 / 100;
const LARGEST_STEP = 25;

const takesWheel = (part: GesturePart) => part.trackers?.includes(WheelPinch) ?? false;

/** A pinch on a trackpad arrives as a wheel with Control held. This plays it as two fingers. */
export class WheelPinch implements Tracker {
  private readonly stopListening: () => void;
  private readonly timer = new Timer();
  private fingers: readonly [Touch, Touch] | undefined;

  constructor(
    private readonly shown: ShownFrame,
    private readonly arena: Arena,
  ) {
    this.stopListening = listen(shown.hostElement, { wheel: this.turn }, { passive: false });
  }

  dispose(): void {
    this.stopListening();
    this.timer.stop();
  }

  private readonly turn = (event: WheelEvent) => {
    const fingers = event.ctrlKey && (this.fingers ??= this.putDown(event));
    if (!fingers) return;
    event.preventDefault();
    this.timer.start(PAUSE, () => {
      this.fingers = undefined;
      for (const finger of fingers) this.arena.up(finger);
    });
    const [{ point: still }, moving] = fingers;
    const delta = event.deltaMode === 0 ? event.deltaY : event.deltaY * LARGEST_STEP;
    const factor = Math.exp(clamp(delta, -LARGEST_STEP, LARGEST_STEP) * PER_UNIT);
    this.arena.move(moving, { x: still.x + (moving.point.x - still.x) * factor, y: still.y });
  };

  private putDown(event: WheelEvent): readonly [Touch, Touch] | undefined {
    const targets = this.shown.targetsOf(event).filter(({ layer }) => layer.parts.some(takesWheel));
    if (!targets[0]) return undefined;
    const { x, y } = targets[0].point;
    const fingers = [new Touch({ x: x - 1, y }), new Touch({ x: x + 1, y })] as const;
    for (const finger of fingers) this.arena.down(finger, targets, takesWheel);
    return fingers;
  }
}
