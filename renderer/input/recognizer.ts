import type { Point } from '../values/index.js';
import type { GestureKind, GesturePart } from './gesture-part.js';
import type { Target } from './shown-frame.js';
import { Timer } from './timer.js';
import type { Touch } from './touch.js';

/** Which part of which layer's gesture a recognizer is for, and where it was hit. */
export interface Entry extends Target {
  readonly part: GesturePart;
  readonly index: number;
  /** Lets the arena decide again, after a change that no event led to. */
  readonly settle: () => void;
  /** Gives the parts that follow this one their turn. */
  readonly succeed: (recognizer: Recognizer) => void;
}

/**
 * One attempt to read touches as one gesture. It claims them once it has seen enough, and the arena
 * makes it active if no rival comes first.
 */
export abstract class Recognizer<Options = unknown> {
  state: 'possible' | 'claiming' | 'active' | 'over' = 'possible';
  /** All that it was offered, lifted ones too. */
  readonly touches: Touch[] = [];
  private readonly timer = new Timer();
  private part: GesturePart;

  constructor(readonly entry: Entry) {
    this.part = entry.part;
  }

  get kind(): GestureKind {
    return this.part.kind;
  }

  /** Whether the layer still has this gesture. */
  get isCurrent(): boolean {
    return this.entry.layer.parts[this.entry.index]?.Recognizer === this.part.Recognizer;
  }

  /** The newest ones, so that handlers are those of the last render. */
  protected get options(): Options {
    if (this.isCurrent) this.part = this.entry.layer.parts[this.entry.index] ?? this.part;
    return this.part.options as Options;
  }

  /** Whether a rival of lower precedence must wait until this one is decided. */
  abstract holdsBack(rival: GestureKind): boolean;
  abstract down(touch: Touch): void;
  abstract move(touch: Touch): void;
  abstract up(touch: Touch): void;
  /** Called when its claim is granted. */
  abstract begin(): void;
  /** Called before a new touch, anywhere in the Host, is offered to anyone. */
  expect?(point: Point): void;
  /** Returns whether it was waiting for the browser's click. */
  click?(): boolean;
  /** Whether the browser must not scroll or zoom with its touches. */
  keepsTouches?(): boolean;
  /** Called once, however it came to be over. */
  protected didFinish?(wasActive: boolean): void;

  finish(): void {
    const { state } = this;
    if (state === 'over') return;
    this.state = 'over';
    this.timer.stop();
    this.didFinish?.(state === 'active');
  }

  protected succeed(): void {
    this.entry.succeed(this);
  }

  protected claim(): void {
    if (this.state === 'possible') this.state = 'claiming';
  }

  /** Replaces whatever it was waiting to do. */
  protected after(seconds: number, action: () => void): void {
    this.timer.start(seconds, () => {
      action();
      this.entry.settle();
    });
  }

  protected stopWaiting(): void {
    this.timer.stop();
  }
}
