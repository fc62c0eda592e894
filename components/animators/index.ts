export {
  contentTransition,
  type ContentTransitionKind,
  type ContentTransitionOptions,
} from './content-transition.js';
export { KeyframeAnimator, type KeyframeAnimatorProps } from './keyframe-animator.js';
export type { Keyframe } from './keyframes.js';
export { PhaseAnimator, type PhaseAnimatorProps } from './phase-animator.js';
export { scrollTransition, type ScrollTransitionPhase } from './scroll-transition.js';
export { TimelineView, type TimelineSchedule, type TimelineViewProps } from './timeline-view.js';
export { visualEffect } from './visual-effect.js';
