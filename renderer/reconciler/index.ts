// React’s host config, and the root that takes elements through layout to a frame.

export { slotType, viewType } from './element-types.js';
export { FormStatusContext, NOT_PENDING } from './form-status.js';
export { LastBoundary, type Failure } from './last-boundary.js';
export { engine, engineDownload, loadEngine } from './load-engine.js';
export { withoutWaiting } from './priority.js';
export {
  createPortal,
  flushUpdates,
  isRendering,
  reportedErrors,
  TreeContext,
  type Reporters,
} from './react-root.js';
export { rethrow } from './rethrow.js';
export { Root } from './root.js';
export { runTransaction } from './transactions.js';
