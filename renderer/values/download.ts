import { listen } from './listen.js';

/** In milliseconds, after one failure in a row, after two, and so on. */
const PAUSES = [0, 250, 1000, 2000, 4000];

/** Something that is loaded once, however many ask, and that can be asked for again if it fails. */
export class Download<Result> {
  private loading: Promise<Result> | undefined = undefined;
  private waiting: Promise<Result> | undefined = undefined;
  private failures = 0;
  private failedAt = 0;

  constructor(private readonly load: () => Promise<Result>) {}

  now(): Promise<Result> {
    return (this.loading ??= this.load().catch((error: unknown) => {
      this.loading = undefined;
      this.failures++;
      this.failedAt = performance.now();
      throw error;
    }));
  }

  /** For a caller that may ask again and again. It leaves a network that is down a pause between tries. */
  soon(): Promise<Result> {
    const pause = PAUSES[Math.min(this.failures, PAUSES.length) - 1] ?? 0;
    const left = this.failedAt + pause - performance.now();
    if (this.loading || pause === 0 || left <= 0) return this.now();
    return (this.waiting ??= new Promise((resolve) => setTimeout(resolve, left)).then(() => {
      this.waiting = undefined;
      return this.now();
    }));
  }
}

/** Calls back once, when the browser next comes online. */
export function whenOnline(callback: () => void): void {
  if (typeof window === 'object') listen(window, { online: callback }, { once: true });
}
