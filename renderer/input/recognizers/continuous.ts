import { callHandler } from '../call-handler.js';
import { Recognizer } from '../recognizer.js';
import { freezeSpace } from '../space.js';

/** The handlers of a gesture that goes on for a while. */
export interface ContinuousHandlers<Value> {
  /** Called when the gesture begins, and on each move after that. */
  onChanged?: (value: Value) => void;
  /**
   * Called once for every gesture that began. `isCancelled` tells that it was cut short: the
   * browser took the pointer, or the view was removed or disabled.
   */
  onEnded?: (value: Value & { readonly isCancelled: boolean }) => void;
}

/** A gesture that reports a value until it ends, and always reports its end. */
export abstract class ContinuousRecognizer<
  Value,
  Settings extends ContinuousHandlers<Value>,
> extends Recognizer<Settings> {
  protected readonly toSpace = freezeSpace(this.entry, this.entry.part.space ?? 'local');

  /** A cancelled gesture is at rest. */
  protected abstract value(isAtRest: boolean): Value;

  begin(): void {
    this.report();
  }

  protected report(): void {
    callHandler(this.options.onChanged, this.value(false));
  }

  /** Ends what was active, and leaves it possible to begin again. */
  protected end(): void {
    const wasActive = this.state === 'active';
    this.state = 'possible';
    if (!wasActive) return;
    callHandler(this.options.onEnded, { ...this.value(false), isCancelled: false });
    this.succeed();
  }

  protected override didFinish(wasActive: boolean): void {
    if (wasActive) callHandler(this.options.onEnded, { ...this.value(true), isCancelled: true });
  }
}
