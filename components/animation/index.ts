export {
  Animation,
  type AnimatableData,
  type DurationOptions,
  type PresetSpringOptions,
  type RepeatOptions,
  type SpringOptions,
} from '../../renderer/animation/index.js';
export type { InterpolatingSpringOptions } from '../../renderer/animation/index.js';
export { animation } from './animation.js';
export { matchedGeometryEffect, type MatchedGeometryOptions } from './matched-geometry.js';
export { transaction, type Transaction } from './transaction.js';
export { Transition, transition, type TransitionModifiers } from './transition.js';
export { withAnimation } from './with-animation.js';
