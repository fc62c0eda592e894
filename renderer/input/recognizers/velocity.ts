import { clock } from '../../animation/index.js';

/** Only this many seconds count, so a finger that rests before it lifts has no speed. */
const WINDOW = 0.1;

/** Events that arrive together were not made together. */
const SHORTEST = 1 / 120;

/** How fast a number has been changing, per second. */
export class Velocity {
  private samples: { time: number; value: number }[] = [];

  add(value: number): void {
    this.samples = [...this.recent(), { time: clock().now(), value }];
  }

  get current(): number {
    const samples = this.recent();
    const [first, last] = [samples[0], samples.at(-1)];
    if (!first || !last) return 0;
    return (last.value - first.value) / Math.max(last.time - first.time, SHORTEST);
  }

  private recent() {
    const since = clock().now() - WINDOW;
    return this.samples.filter(({ time }) => time >= since);
  }
}
