export type { CoordinateSpace, GeometryProxy } from '../../renderer/layout/index.js';
export {
  containerRelativeFrame,
  type ContainerRelativeFrameOptions,
} from './container-relative-frame.js';
export { coordinateSpace } from './coordinate-space.js';
export {
  equalHeight,
  equalSizeContainer,
  equalWidth,
  type EqualSizeOptions,
} from './equal-size.js';
export { GeometryReader, type GeometryReaderProps } from './geometry-reader.js';
export {
  HeightReader,
  WidthReader,
  type HeightReaderProps,
  type WidthReaderProps,
} from './length-readers.js';
export { onGeometryChange } from './on-geometry-change.js';
export { relativePadding } from './relative-padding.js';
export { scaledToFrame, type ScaledToFrameOptions } from './scaled-to-frame.js';
