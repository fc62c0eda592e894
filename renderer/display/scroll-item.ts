import type { Axes, EdgeInsets, Point, Rect, Size } from '../values/index.js';
import type { Child, ElementSpec } from './items.js';

/** What a scroll view is doing. */
export type ScrollPhase = 'idle' | 'interacting' | 'decelerating' | 'animating';

/** Whether a scroll view keeps a gesture that goes past its end: as the browser likes, always, or if it can scroll. */
export type ScrollBounceBehavior = 'automatic' | 'always' | 'basedOnSize';

/** How the browser's scrolling gets back to a scroll view. */
export interface ScrollPort {
  /** A finger has come down, and may be about to scroll. */
  didTouch(): void;
  didScroll(offset: Point, phase: ScrollPhase): void;
}

export interface ScrollItem {
  readonly kind: 'scroll';
  readonly key: object;
  readonly size: Size;
  readonly bounds: Rect;
  /** Where the content lies before any scrolling. */
  readonly content: Child | undefined;
  /** How far it is scrolled, and can be, from the top leading corner. */
  readonly offset: Point;
  readonly range: Point;
  /** How much of each edge is covered, by bars and by pinned views. */
  readonly padding: EdgeInsets;
  readonly axes: Axes;
  readonly isRightToLeft: boolean;
  readonly isClipped: boolean;
  readonly isDisabled: boolean;
  readonly showsIndicators: boolean;
  readonly bounce: ScrollBounceBehavior;
  /** The offsets at which scrolling may come to rest. None means anywhere. */
  readonly stops: readonly Point[];
  readonly focusRing: ElementSpec['focusRing'];
  readonly port: ScrollPort;
}

/** How far content is moved on the screen by an offset. */
export const scrollShift = (offset: Point, isRightToLeft: boolean): Point => ({
  x: isRightToLeft ? offset.x : -offset.x,
  y: -offset.y,
});

/** The content, where it is now. */
export function scrolledContent({ content, offset, isRightToLeft }: ScrollItem): Child | undefined {
  const { x, y } = scrollShift(offset, isRightToLeft);
  return content && { ...content, x: content.x + x, y: content.y + y };
}

/** Holds a group at one side of its scroll view, for as long as its section is there. */
export interface Pin {
  readonly side: 'top' | 'bottom' | 'left' | 'right';
  /** How far from that side it stays. */
  readonly inset: number;
  /** How far it can be carried from its own place. */
  readonly travel: number;
  /** How far it is carried at the moment. */
  shift(): Point;
}

/** All that a rectangle passes over when it is pinned. */
export function sweptByPin({ x, y, width, height }: Rect, { side, travel }: Pin): Rect {
  return side === 'top' || side === 'bottom'
    ? { x, y: side === 'top' ? y : y - travel, width, height: height + travel }
    : { x: side === 'left' ? x : x - travel, y, width: width + travel, height };
}
