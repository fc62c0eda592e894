// React’s host config, and the root that takes elements through layout to a frame.

export { slotType, viewType } from './element-types.js';
export { useFirstFrameEffect } from './first-frame-effect.js';
export { FormStatusContext, NOT_PENDING } from './form-status.js';
export { LastBoundary, type Failure } from './last-boundary.js';
export { engine, engineDownload, loadEngine, loadEngineForPicture } from './load-engine.js';
export { whilePrerendering } from './prerender.js';
export { withoutWaiting } from './priority.js';
export { isServerRender, isStreamingUnder, RendererProbe } from './react-internals.js';
export {
  createPortal,
  flushUpdates,
  isPrerendering,
  isRendering,
  reportedErrors,
  TreeContext,
  type Reporters,
} from './react-root.js';
export { rethrow } from './rethrow.js';
export { Root } from './root.js';
export { runTransaction } from './transactions.js';
