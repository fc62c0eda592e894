import { flushSync } from 'react-dom';

/** react-dom gives up after 50 commits that each cause the next. */
const MOST_NESTED_COMMITS = 40;

/** Asks react-dom for another commit of the Host, and sees that it comes before the browser paints. */
export class UpdateScheduler {
  private isDue = false;
  private streak = 0;

  constructor(private readonly render: () => void) {}

  request(): void {
    if (this.isDue) return;
    // This comes first, or react-dom would schedule a task for an update that is done by then.
    this.requestAfterCommit();
    // Rendering at once lets `act`, or a commit in progress, pick the update up.
    this.render();
  }

  /** Starts an update. Returns false if it must wait, so that react-dom's count can start again. */
  begin(): boolean {
    this.isDue = false;
    if (++this.streak % MOST_NESTED_COMMITS !== 0) return true;
    this.requestAfterCommit();
    return false;
  }

  /** Notes that no further update is wanted. */
  rest(): void {
    this.isDue = false;
    this.streak = 0;
  }

  private requestAfterCommit(): void {
    this.isDue = true;
    queueMicrotask(() => {
      if (!this.isDue) return;
      this.isDue = false;
      flushSync(this.render);
    });
  }
}
