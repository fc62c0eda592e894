import { clamp } from '../../values/index.js';

/** Browsers cap an element at some 17 million pixels, and lose precision long before. */
export const LONGEST_ELEMENT = 2_000_000;

/** At each end of content that is longer than that, this much still scrolls point for point. */
const EXACT_END = 100_000;

/** Maps between two ranges, point for point near their ends and evenly between. */
function convert(value: number, from: number, to: number): number {
  if (Math.max(from, to) <= LONGEST_ELEMENT || value <= EXACT_END) return Math.min(value, to);
  if (value >= from - EXACT_END) return to - (from - value);
  return EXACT_END + ((value - EXACT_END) * (to - 2 * EXACT_END)) / (from - 2 * EXACT_END);
}

/**
 * One axis of a scrolling element. Its own position and the view's offset may differ, because the
 * content is too long for it, or because to correct it during a fling would stop the fling.
 */
export class ScrollTrack {
  position = 0;
  offset = 0;
  private range = 0;
  private viewport = 0;

  /** How far the element can scroll. */
  get travel(): number {
    return Math.min(Math.ceil(this.range), LONGEST_ELEMENT);
  }

  /** Takes the element's new position. A step is followed exactly, and a leap in proportion. */
  read(native: number): void {
    const position = clamp(native, 0, this.travel);
    const step = position - this.position;
    this.position = position;
    if (step === 0) return;
    if (position === 0) this.offset = 0;
    else if (position > this.travel - 1) this.offset = this.range;
    else if (Math.abs(step) > 2 * this.viewport)
      this.offset = convert(position, this.travel, this.range);
    else this.offset = clamp(this.offset + step, 0, this.range);
  }

  /** Takes the view's offset. Returns whether the element must be moved to `position`. */
  follow(offset: number, range: number, viewport: number, isMoving: boolean): boolean {
    this.offset = offset;
    this.range = range;
    this.viewport = viewport;
    const room = Math.min(offset, range - offset, this.position, this.travel - this.position);
    if (isMoving && room > 3 * viewport) return false;
    const wanted = offset >= range ? this.travel : convert(offset, range, this.travel);
    if (Math.abs(wanted - this.position) < 1 && (wanted > 0 || this.position === 0)) return false;
    this.position = Math.round(wanted);
    return true;
  }
}
