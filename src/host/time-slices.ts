import { clamp } from '../../renderer/values/index.js';

/** The milliseconds that a slice aims at. That leaves room for a collection within a frame. */
const TARGET = 4;
const MOST_CHUNKS = 32;

/** A hidden tab paints no frames, so a slice waits for one no longer than this. */
const LONGEST_WAIT = 250;

type Cancel = () => void;

/** A timer would leave 4 ms between one task and the next. */
function inNextTask(work: () => void): Cancel {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = work;
  port2.postMessage(undefined);
  return () => port1.close();
}

function afterPainting(work: () => void): Cancel {
  const timer = setTimeout(work, LONGEST_WAIT);
  let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(work)));
  return () => {
    clearTimeout(timer);
    cancelAnimationFrame(frame);
  };
}

/** Works a backlog off in short tasks, each as large as the speed of the last allows. */
export class TimeSlices {
  private chunks = 1;
  private isWorking = false;
  private cancelNext: Cancel | undefined;

  constructor(private readonly work: (chunks: number) => void) {}

  /** Asks for a slice. Unless a slice asks, the frame that was just made is painted first. */
  schedule(): void {
    this.cancelNext ??= (this.isWorking ? inNextTask : afterPainting)(this.run);
  }

  cancel(): void {
    this.cancelNext?.();
    this.cancelNext = undefined;
  }

  private readonly run = () => {
    this.cancel();
    const chunks = Math.floor(this.chunks);
    const start = performance.now();
    this.isWorking = true;
    try {
      this.work(chunks);
    } finally {
      this.isWorking = false;
    }
    const affordable = (chunks * TARGET) / (performance.now() - start);
    this.chunks = clamp(affordable, 1, Math.min(this.chunks + 1, MOST_CHUNKS));
  };
}
