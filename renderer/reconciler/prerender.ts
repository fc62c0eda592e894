import { traverseFiber, type Fiber } from 'its-fine';
import { createElement, Suspense, useState, type Component } from 'react';
import createReconciler from 'react-reconciler';
import { NO_PAGE, Tree, type ViewNode } from '../tree/index.js';
import { firstFrameEffects, useFirstFrameEffect } from './first-frame-effect.js';
import { hostConfig } from './host-config.js';
import { withoutWaiting } from './priority.js';
import { currentDispatcher, type Dispatcher, leaveAct } from './react-internals.js';
import { fiberRoots, prerendering, ReactRoot } from './react-root.js';

// Layout needs commits, and a commit runs effects, which React never does on a server. So a server has
// reconcilers of its own, which leave them out.

const nothing = () => undefined;
const neverChanges = () => nothing;

const changed = new WeakSet<Dispatcher>();

/** Makes hooks act as they do on a server. Each reconciler has dispatchers of its own, so no other is touched. */
function actAsServer(dispatcher: Dispatcher): void {
  if (changed.has(dispatcher)) return;
  changed.add(dispatcher);
  const usual = { ...dispatcher };
  for (const name of ['useEffect', 'useLayoutEffect', 'useInsertionEffect'] as const)
    dispatcher[name] = (effect, dependencies) =>
      usual[name](firstFrameEffects.has(effect) ? effect : nothing, dependencies);
  dispatcher.useImperativeHandle = (_, create, dependencies) =>
    usual.useImperativeHandle(undefined, create, dependencies);
  dispatcher.useSyncExternalStore = (_, getSnapshot, getServerSnapshot = getSnapshot) => {
    // A server asks once, so the answer may be a new object each time.
    const snapshot = getServerSnapshot();
    return usual.useSyncExternalStore(neverChanges, () => snapshot);
  };
}

/** Meets the three dispatchers: those for mounting, for rendering again at once, and for updating. */
function DispatcherFinder(): null {
  actAsServer(currentDispatcher());
  const [step, setStep] = useState(0);
  if (step === 0) setStep(1);
  useFirstFrameEffect(() => setStep(2), []);
  return null;
}

function findDispatchers(): void {
  const tree = new Tree({
    page: NO_PAGE,
    onDirty: nothing,
    onRefresh: nothing,
    onTransaction: nothing,
  });
  const root = new ReactRoot(tree, { isStrict: false, identifierPrefix: '', onError: nothing });
  root.render(createElement(DispatcherFinder));
}

const NO_LIFECYCLE = {
  componentDidMount: nothing,
  componentDidUpdate: nothing,
  componentWillUnmount: nothing,
};

/** What the outermost Suspense boundary was last seen to wait for. */
let awaited: PromiseLike<unknown>[] = [];

function prepareForCommit({ tree }: ViewNode): null {
  const rendered = (fiberRoots.get(tree) as { current: Fiber } | undefined)?.current.alternate;
  const boundaries: Fiber[] = [];
  traverseFiber<Partial<Component> | null>(rendered ?? undefined, false, (fiber) => {
    if (fiber.stateNode?.setState) Object.assign(fiber.stateNode, NO_LIFECYCLE);
    if (fiber.elementType === Suspense) boundaries.push(fiber);
  });
  const queue = boundaries[0]?.updateQueue;
  if (queue instanceof Set) awaited = [...(queue as Set<PromiseLike<unknown>>)];
  return null;
}

/** React keeps each root until its microtask, which a loop of requests with no `await` would put off. */
const microtasks: (() => void)[] = [];

function scheduleMicrotask(task: () => void): void {
  if (prerendering.reconciler) microtasks.push(task);
  else queueMicrotask(task);
}

const reconcilers = new Map<boolean, typeof prerendering.reconciler>();

/** React warns of this when a view provides a context that the page around it has provided too. */
const FALSE_ALARM = 'Detected multiple renderers concurrently rendering the same context provider';

/**
 * Runs work whose roots render for a server. They read contexts from the same slot as the server's
 * renderer does, and so see all that is provided around the component that calls this.
 */
export function whilePrerendering<T>(
  isStreaming: boolean,
  work: (awaited: () => PromiseLike<unknown>[]) => T,
): T {
  const known = reconcilers.get(isStreaming);
  prerendering.reconciler =
    known ??
    createReconciler({
      ...hostConfig,
      isPrimaryRenderer: isStreaming,
      prepareForCommit,
      scheduleMicrotask,
    });
  reconcilers.set(isStreaming, prerendering.reconciler);
  const { error } = console;
  console.error = (...parts: unknown[]) => {
    if (typeof parts[0] !== 'string' || !parts[0].startsWith(FALSE_ALARM))
      error.apply(console, parts);
  };
  // All updates are flushed by hand here.
  const returnToAct = leaveAct();
  try {
    return withoutWaiting(() => {
      if (!known) findDispatchers();
      return work(() => awaited);
    });
  } finally {
    for (const task of microtasks.splice(0)) task();
    prerendering.reconciler = undefined;
    console.error = error;
    returnToAct();
    awaited = [];
  }
}
