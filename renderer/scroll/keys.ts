import { EnvironmentKey } from '../environment/environment.js';

/** Where scrolling comes to rest: anywhere, at whole pages, or with a view at the leading edge. */
export type ScrollTargetBehavior = 'free' | 'paging' | 'viewAligned';

export const scrollDisabledKey = new EnvironmentKey(false);
export const scrollIndicatorsKey = new EnvironmentKey(true);
export const scrollClipDisabledKey = new EnvironmentKey(false);
export const scrollTargetBehaviorKey = new EnvironmentKey<ScrollTargetBehavior>('free');

/** Whether a reader may look for the rows of a ForEach, which otherwise need no node. */
export const hasScrollReaderKey = new EnvironmentKey(false);
