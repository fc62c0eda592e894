const nothing = () => undefined;
const no = () => false;
const none = () => null;

/** What the reconciler calls for features that only mean something in a document. */
export const unusedFeatures = {
  // Commits that wait for images or style sheets.
  maySuspendCommit: no,
  maySuspendCommitOnUpdate: no,
  maySuspendCommitInSyncRender: no,
  preloadInstance: () => true,
  startSuspendingCommit: none,
  suspendInstance: nothing,
  suspendOnActiveViewTransition: nothing,
  waitForCommitToBeReady: none,
  getSuspendedCommitReason: none,

  // <ViewTransition> commits without an animation. Left uncalled, these would stall the commit.
  startViewTransition(
    _state: unknown,
    _container: unknown,
    _types: unknown,
    mutate: () => void,
    runLayoutEffects: () => void,
    _afterMutation: () => void,
    runSpawnedWork: () => void,
  ) {
    mutate();
    runLayoutEffects();
    runSpawnedWork();
    return null;
  },
  stopViewTransition: nothing,
  addViewTransitionFinishedListener: (_transition: unknown, finish: () => void) => finish(),
  createViewTransitionInstance: (name: string) => ({ name }),
  applyViewTransitionName: nothing,
  restoreViewTransitionName: nothing,
  cancelViewTransitionName: nothing,
  cancelRootViewTransitionName: nothing,
  restoreRootViewTransitionName: nothing,
  measureInstance: none,
  measureClonedInstance: none,
  wasInstanceInViewport: no,
  hasInstanceChanged: no,
  hasInstanceAffectedParent: no,

  // Forms, focus, scopes, portals and profiling.
  resetFormInstance: nothing,
  beforeActiveInstanceBlur: nothing,
  afterActiveInstanceBlur: nothing,
  prepareScopeUpdate: nothing,
  getInstanceFromScope: none,
  getInstanceFromNode: none,
  preparePortalMount: nothing,
  detachDeletedInstance: nothing,
  requestPostPaintCallback: nothing,

  trackSchedulerEvent: nothing,
  resolveEventType: none,
  resolveEventTimeStamp: () => -1.1,

  // Text set directly on an element, and work after mounting.
  shouldSetTextContent: no,
  resetTextContent: nothing,
  finalizeInitialChildren: no,
  commitMount: nothing,
};
