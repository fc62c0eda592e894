import type { EdgeInsets, Point, Rect, Size } from '../../renderer/values/index.js';

/** Where a scroll view is in its content. */
export interface ScrollGeometry {
  /** How far it has scrolled from the top leading corner. It is 0 at the start, whatever the insets. */
  readonly contentOffset: Point;
  readonly contentSize: Size;
  /** The room kept around the content for bars and safe areas. */
  readonly contentInsets: EdgeInsets;
  /** The size that the content is seen through, without those insets. */
  readonly containerSize: Size;
  /** How much further it can scroll towards each edge. */
  readonly edgeDistances: EdgeInsets;
}

/** Where in the container to bring a rectangle: fractions of both. Without one, as little as needed. */
export interface ScrollTarget {
  /** In the content's coordinates, from its top leading corner. Estimates may improve meanwhile. */
  rect(): Rect | undefined;
  readonly anchor: Point | undefined;
}

/** The fraction that scrolls a stretch into view by the shortest way, or none if it is there. */
export function nearestAnchor(start: number, length: number, offset: number, container: number) {
  const [isBefore, isAfter] = [start < offset, start + length > offset + container];
  if (isBefore === isAfter) return undefined;
  return isBefore === length <= container ? 0 : 1;
}
