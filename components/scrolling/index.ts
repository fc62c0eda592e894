export { ScrollView, type ScrollViewProps } from './scroll-view.js';
export {
  id,
  ScrollViewReader,
  type ScrollViewProxy,
  type ScrollViewReaderProps,
} from './scroll-view-reader.js';
export {
  defaultScrollAnchor,
  scrollClipDisabled,
  scrollDisabled,
  scrollIndicators,
  scrollTargetBehavior,
} from './scroll-settings.js';
export { onScrollGeometryChange, onScrollPhaseChange } from './on-scroll.js';
export { LazyHGrid, LazyHStack, LazyVGrid, LazyVStack } from './lazy-containers.js';
export type {
  GridItem,
  LazyHGridProps,
  LazyHStackProps,
  LazyVGridProps,
  LazyVStackProps,
  PinnedViews,
} from './lazy-containers.js';
export { Section, type SectionProps } from './section.js';
export type { ScrollPhase } from '../../renderer/display/scroll-item.js';
export type { ScrollTargetBehavior } from '../../renderer/scroll/keys.js';
export type { ScrollGeometry } from '../../renderer/scroll/scroll-geometry.js';
export type { UnitPoint } from '../../renderer/layout/unit-point.js';
export type { Axes } from '../../renderer/values/geometry.js';
