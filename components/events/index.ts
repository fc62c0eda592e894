export type { DragValue, MagnifyValue, RotateValue } from '../../renderer/input/index.js';
export {
  dragGesture,
  magnifyGesture,
  rotateGesture,
  type DragGestureOptions,
  type MagnifyGestureOptions,
  type RotateGestureOptions,
} from './continuous-gestures.js';
export { disabled } from './disabled.js';
export {
  exclusively,
  gesture,
  highPriorityGesture,
  sequenced,
  simultaneousGesture,
  simultaneously,
  type Gesture,
} from './gesture.js';
export { allowsHitTesting, contentShape } from './hit-testing.js';
export { onAppear, onDisappear } from './lifecycle.js';
export {
  longPressGesture,
  onLongPressGesture,
  type LongPressGestureOptions,
  type LongPressOptions,
} from './long-press-gesture.js';
export { onContinuousHover, onHover, type ContinuousHoverOptions } from './on-hover.js';
export {
  onTapGesture,
  tapGesture,
  type TapGestureOptions,
  type TapOptions,
} from './tap-gesture.js';
