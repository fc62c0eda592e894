import type { WindowArea } from '../../renderer/tree/index.js';
import {
  clamp,
  compose,
  IDENTITY,
  intersectRect,
  isSameSize,
  ORIGIN,
  rectAt,
  transformRect,
  translation,
  ZERO_SIZE,
  type Point,
  type Size,
  type Transform,
} from '../../renderer/values/index.js';

/** With a shorter side, there is no room for a menu or an alert. */
const SHORTEST_SIDE = 280;

/** Where a Host presents views. */
export interface Room {
  readonly size: Size;
  /** From its own coordinates to the Host's. */
  readonly transform: Transform;
  /** Its place in the window, unless it is a part of the Host. */
  readonly inWindow: Point | undefined;
}

const isCramped = ({ width, height }: Size) => Math.min(width, height) < SHORTEST_SIDE;

const sizeOf = ({ width, height }: Size): Size => ({ width, height });

export const wholeOf = (host: Size): Room => ({
  size: sizeOf(host),
  transform: IDENTITY,
  inWindow: undefined,
});

/**
 * Chooses the room: the part of the Host that is in the window, or else the window itself. Once it
 * lies over the Host, scrolling takes it away with the Host.
 */
export class RoomChoice {
  private usesWindow = false;
  private last: { window: Size; wasInSight: boolean } | undefined;

  /** Starts afresh, for a first presentation. One that nobody has asked for need not be in sight. */
  reset(mustBeSeen: boolean): void {
    this.usesWindow = false;
    this.last = { window: ZERO_SIZE, wasInSight: mustBeSeen };
  }

  roomFor(host: Size, window: WindowArea | undefined): Room {
    if (!window) return wholeOf(host);
    const { rect, toHost } = window;
    const area = transformRect(rect, toHost);
    const seen = intersectRect(area, rectAt(ORIGIN, host));
    if (this.last?.wasInSight && !isSameSize(this.last.window, rect)) {
      this.usesWindow = isCramped(seen);
    }
    this.last = { window: rect, wasInSight: this.usesWindow || seen.width * seen.height > 0 };

    if (this.usesWindow || isCramped(host)) {
      const transform = compose(translation(rect.x, rect.y), toHost);
      return { size: sizeOf(rect), transform, inWindow: { x: rect.x, y: rect.y } };
    }
    const width = Math.max(seen.width, SHORTEST_SIDE);
    const height = Math.max(seen.height, SHORTEST_SIDE);
    const [x, y] = [clamp(area.x, 0, host.width - width), clamp(area.y, 0, host.height - height)];
    return { size: { width, height }, transform: translation(x, y), inWindow: undefined };
  }
}
