import type { Point } from '../../values/index.js';
import { callHandler } from '../call-handler.js';
import { freezeSpace } from '../space.js';
import { TapCounter } from './tap-counter.js';

export interface TapSettings {
  readonly count: number;
  readonly onEnded: ((location: Point) => void) | undefined;
}

export class TapRecognizer extends TapCounter<TapSettings> {
  private readonly toSpace = freezeSpace(this.entry, this.entry.part.space ?? 'local');

  get count(): number {
    return this.options.count;
  }

  begin(): void {
    this.finish();
    if (this.touch) callHandler(this.options.onEnded, this.toSpace(this.touch.point));
    this.succeed();
  }
}
