import { type ScrollBounceBehavior } from '../../renderer/display/index.js';
import { EnvironmentKey, type EdgeInsets, type Point } from '../../renderer/values/index.js';

/** Where scrolling comes to rest: anywhere, at whole pages, or with a view at the leading edge. */
export type ScrollTargetBehavior = 'free' | 'paging' | 'viewAligned';

export const scrollDisabledKey = new EnvironmentKey(false);
export const scrollIndicatorsKey = new EnvironmentKey(true);
export const scrollClipDisabledKey = new EnvironmentKey(false);
export const scrollTargetBehaviorKey = new EnvironmentKey<ScrollTargetBehavior>('free');

/** Where a scroll view starts, as fractions of how far it can scroll. */
export const defaultScrollAnchorKey = new EnvironmentKey<Point | null>(null);

/** The edges that `contentMargins` has named. */
export const contentMarginsKey = new EnvironmentKey<Partial<EdgeInsets> | null>(null);

export const scrollBounceBehaviorKey = new EnvironmentKey<ScrollBounceBehavior>('automatic');
