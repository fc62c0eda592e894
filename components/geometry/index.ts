export { coordinateSpace } from './coordinate-space.js';
export { onGeometryChange } from './on-geometry-change.js';
export {
  containerRelativeFrame,
  type ContainerRelativeFrameOptions,
} from './container-relative-frame.js';
export {
  ignoresSafeArea,
  safeAreaInset,
  safeAreaPadding,
  type SafeAreaInsetOptions,
} from './safe-area.js';
export type { Edges } from '../../renderer/geometry/edges.js';
export { anchorPreference } from './anchor-preference.js';
export type { Anchor, AnchorSource } from '../../renderer/geometry/anchor.js';
export { backgroundPreferenceValue, overlayPreferenceValue } from './preference-value.js';
export {
  HeightReader,
  WidthReader,
  type HeightReaderProps,
  type WidthReaderProps,
} from './length-readers.js';
export {
  equalHeight,
  equalSizeContainer,
  equalWidth,
  type EqualSizeOptions,
} from './equal-size.js';
export { relativePadding } from './relative-padding.js';
export { scaledToFrame, type ScaledToFrameOptions } from './scaled-to-frame.js';
