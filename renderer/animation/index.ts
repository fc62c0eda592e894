// Curves, the clock, and values on their way to a target. It knows nothing of layers or React.

export { isPaint } from './alike-paints.js';
export {
  Animation,
  checkAnimation,
  type DurationOptions,
  type PresetSpringOptions,
  type RepeatOptions,
  type SpringOptions,
} from './animation.js';
export type { InterpolatingSpringOptions } from './animation.js';
export { Animator } from './animator.js';
export { Channels, type ChangeKind } from './channels.js';
export { clock, setClock, type Clock, isRealTime, sleep } from './clock.js';
export { progressOf, springCurve } from './curves.js';
export { type FrameLoopOwner } from './frame-loop.js';
export { interpolate, type AnimatableData } from './interpolate.js';
export { Transaction } from './transaction.js';
