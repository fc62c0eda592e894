import type { Point } from '../values/geometry.js';

/** How a group responds to input. */
export interface Responder {
  /** Whether all of the frame can be hit, and not only what is painted in it. */
  readonly fillsFrame: boolean;
  tap(location: Point): void;
}
