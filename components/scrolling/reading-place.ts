import { Landmarks } from '../../renderer/layout/index.js';
import { equal, ORIGIN, type Point } from '../../renderer/values/index.js';

/** A layout that has moved the reader's place this often in one frame will not come to rest. */
const MOST_CORRECTIONS = 50;

/**
 * Keeps what is on the screen still while the content changes. A view whose size follows the offset,
 * as a collapsing header's does, must not be made up for: that would feed back.
 */
export class ReadingPlace {
  private landmarks: Landmarks | undefined;
  /** The offsets that this frame's passes have ended at. */
  private offsets: Point[] = [];
  private hasGivenUp = false;
  /** Whether the user has scrolled in this frame, and whether views have heard of it. */
  private scrolling: 'none' | 'untold' | 'told' = 'none';

  /** A change may follow before the next layout, so it takes what is now on the screen. */
  didScroll(landmarks: Landmarks | undefined): void {
    this.scrolling = 'untold';
    this.landmarks = landmarks;
  }

  /** Call with each finished layout. */
  mark(offset: Point, landmarks: Landmarks | undefined): void {
    const { offsets } = this;
    if (!equal(offset, offsets.at(-1))) offsets.push(offset);
    const visits = offsets.filter((each) => equal(each, offset)).length;
    this.hasGivenUp ||= visits > 2 || offsets.length > MOST_CORRECTIONS;
    this.landmarks = landmarks;
    if (this.scrolling === 'untold') this.scrolling = 'told';
  }

  /** How far the offset must change. */
  follow(isByMajority: boolean): Point {
    const shift = this.landmarks?.follow({
      isByMajority,
      isForRowsOnly: this.scrolling === 'told',
    });
    return shift && !this.hasGivenUp ? shift : ORIGIN;
  }

  endFrame(): void {
    this.offsets = [];
    this.hasGivenUp = false;
    this.scrolling = 'none';
  }
}
