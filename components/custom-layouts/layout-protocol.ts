import type { LayoutValueKey, UnitPoint, ViewDimensions } from '../../renderer/layout/index.js';
import type { Axis, Point, Proposal, Rect, Size } from '../../renderer/values/index.js';

/** The gaps that a view would like around it. */
export interface ViewSpacing {
  /** The gap that a stack along this axis would leave between this view and the next. */
  distance(next: ViewSpacing, axis: Axis): number;
}

export interface PlaceOptions {
  /**
   * The point of the subview that goes to the position.
   * @default 'topLeading'
   */
  anchor?: UnitPoint;
  /**
   * What the subview is proposed there.
   * @default unspecified, for its ideal size
   */
  proposal?: Partial<Proposal>;
}

/** One of the views that a layout arranges. */
export interface LayoutSubview {
  /** Its `layoutPriority`. */
  readonly priority: number;
  readonly spacing: ViewSpacing;
  /** Its answer to a proposal. Answers are cached, so asking again is cheap. */
  sizeThatFits(proposal: Partial<Proposal>): Size;
  /** Its answer to a proposal, with its guides. */
  dimensions(proposal: Partial<Proposal>): ViewDimensions;
  /** What `layoutValue` gave it for this key, or else the key's default. */
  value<Value>(key: LayoutValueKey<Value>): Value;
  /** Puts it at a position, with `x` from the leading edge. Call it from `placeSubviews`. */
  place(position: Point, options?: PlaceOptions): void;
}

/** A way to size and place views. Write it for left to right: it is mirrored where need be. */
export interface Layout<Cache = unknown> {
  /** The axis that Spacers and Dividers among the subviews follow. */
  readonly stackOrientation?: Axis | undefined;
  /**
   * Makes what the other two methods share, until the subviews or the layout change.
   * @default () => ({})
   */
  makeCache?(subviews: readonly LayoutSubview[]): Cache;
  /** Answers a proposal, whose sides may be `undefined`, 0 or `Infinity`. */
  sizeThatFits(proposal: Proposal, subviews: readonly LayoutSubview[], cache: Cache): Size;
  /** Calls `place` on every subview. `bounds` has the size that was answered to `proposal`. */
  placeSubviews(
    bounds: Rect,
    proposal: Proposal,
    subviews: readonly LayoutSubview[],
    cache: Cache,
  ): void;
}
