import type { Animation } from './animation.js';

/** One call of `withAnimation`. It is complete when nobody holds it any more. */
export class Transaction {
  private holders = 0;

  constructor(
    readonly animation: Animation | null,
    readonly completion?: () => void,
  ) {}

  /** Returns the function that lets go. */
  hold(): () => void {
    this.holders++;
    return () => {
      if (--this.holders === 0) this.completion?.();
    };
  }
}
