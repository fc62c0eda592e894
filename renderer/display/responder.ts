import type { Point } from '../values/index.js';

/** What stands behind a group that takes input, or that changes where it can be hit. */
export interface Responder {
  /** Whether all of the frame can be hit, and not only what is painted in it. */
  readonly fillsFrame?: boolean;
  /** The area that can be hit, in place of what is painted. */
  contains?(location: Point): boolean;
}
