import { flushSync } from 'react-dom';

/** react-dom gives up after 50 commits that each cause the next. */
const MOST_NESTED_COMMITS = 40;

/** Asks react-dom for another commit of the Host, and sees that it comes before the browser paints. */
export class Turns {
  private isDue = false;
  private streak = 0;

  constructor(private readonly render: () => void) {}

  request(): void {
    if (this.isDue) return;
    this.isDue = true;
    // Rendering at once lets `act` and a commit in progress pick the turn up.
    if (++this.streak % MOST_NESTED_COMMITS !== 0) this.render();
    queueMicrotask(() => {
      if (!this.isDue) return;
      this.isDue = false;
      flushSync(this.render);
    });
  }

  /** Notes that a turn has come, or that none is wanted any more. */
  clear(): void {
    this.isDue = false;
  }

  /** Notes that a frame was painted, which ends a run of turns. */
  rest(): void {
    this.streak = 0;
  }
}
