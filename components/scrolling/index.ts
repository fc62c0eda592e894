export type { ScrollBounceBehavior, ScrollPhase } from '../../renderer/display/index.js';
export type { UnitPoint } from '../../renderer/layout/index.js';
export type { Axes } from '../../renderer/values/index.js';
export { scrollDismissesKeyboard } from './dismiss-keyboard.js';
export type { ScrollTargetBehavior } from './keys.js';
export {
  LazyHGrid,
  LazyHStack,
  LazyVGrid,
  LazyVStack,
  type GridItem,
  type LazyHGridProps,
  type LazyHStackProps,
  type LazyVGridProps,
  type LazyVStackProps,
  type PinnedViews,
} from './lazy/lazy-containers.js';
export { onScrollVisibilityChange, type ScrollVisibilityOptions } from './on-scroll-visibility.js';
export { onScrollGeometryChange, onScrollPhaseChange } from './on-scroll.js';
export { safeAreaBar } from './safe-area-bar.js';
export {
  scrollEdgeEffectHidden,
  scrollEdgeEffectStyle,
  type ScrollEdgeEffectOptions,
  type ScrollEdgeEffectStyle,
} from './scroll-edge-effect.js';
export type { ScrollGeometry } from './scroll-geometry.js';
export { scrollPosition, type ScrollPositionOptions } from './scroll-position-id.js';
export {
  contentMargins,
  defaultScrollAnchor,
  scrollBounceBehavior,
  scrollClipDisabled,
  scrollDisabled,
  scrollIndicators,
  scrollTargetBehavior,
} from './scroll-settings.js';
export {
  ScrollViewReader,
  id,
  type ScrollViewProxy,
  type ScrollViewReaderProps,
} from './scroll-view-reader.js';
export { ScrollView, type ScrollViewProps } from './scroll-view.js';
