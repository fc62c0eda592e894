import { createContext, createElement, version, type ReactNode } from 'react';
import createReconciler from 'react-reconciler';
import { ConcurrentRoot } from 'react-reconciler/constants.js';
import type { Tree, ViewNode } from '../tree/index.js';
import { hostConfig } from './host-config.js';
import { LastBoundary, type Failure } from './last-boundary.js';
import { checkReactVersion } from './react-version.js';

let shared: ReturnType<typeof start> | undefined;

/**
 * While views are laid out for a server's HTML, a reconciler of another kind takes the shared one's place.
 * @internal
 */
export const prerendering: { reconciler: typeof shared } = { reconciler: undefined };

export const isPrerendering = (): boolean => prerendering.reconciler !== undefined;

function start() {
  checkReactVersion(version);
  const started = createReconciler(hostConfig);
  started.injectIntoDevTools();
  return started;
}

const reconciler = () => prerendering.reconciler ?? (shared ??= start());

/** Runs some work, and commits the updates that it makes before returning. */
export function flushUpdates(work: () => void): void {
  reconciler().flushSyncFromReconciler(work);
}

/** Whether React is rendering or running effects, and so cannot commit anything else. */
export const isRendering = (): boolean =>
  (prerendering.reconciler ?? shared)?.isAlreadyRendering() ?? false;

/** Makes views the children of another node. They keep the context of the place that they are in. */
export const createPortal = (children: ReactNode, target: ViewNode): ReactNode =>
  reconciler().createPortal(children, target, null);

/** The tree that a component is rendered into. */
export const TreeContext = createContext<Tree | undefined>(undefined);

type Reporter = (
  error: unknown,
  info: { componentStack?: string | null; errorBoundary?: unknown },
) => void;

export interface Reporters {
  readonly onCaughtError: Reporter;
  readonly onRecoverableError: Reporter;
}

const log: Reporter = (error) => console.error(error);

/** The errors that react-dom has reported already, since they began in its tree. */
export const reportedErrors = new WeakSet<object>();

export interface ReactRootOptions {
  readonly isStrict: boolean;
  /** Keeps the results of `useId` apart from those of the page and of other Hosts. */
  readonly identifierPrefix: string;
  /** Called with an error that no boundary inside has caught. */
  onError(failure: Failure): void;
  /** Those of the root that the Host is in. Without them, errors are logged. */
  readonly reporters?: Reporters | undefined;
}

/** React's own root for each tree. */
export const fiberRoots = new WeakMap<Tree, unknown>();

/** Keeps a node tree in step with React elements. */
export class ReactRoot {
  private readonly container: unknown;
  /** Keys the last boundary, so that a render after an error starts afresh. */
  private failures = 0;

  constructor(
    private readonly tree: Tree,
    private readonly options: ReactRootOptions,
  ) {
    const { onCaughtError = log, onRecoverableError = log } = options.reporters ?? {};
    const report: Reporter = (error, info) => {
      // What reaches the last boundary is thrown again outside, and reported there.
      if (info.errorBoundary instanceof LastBoundary) return;
      if (!reportedErrors.has(Object(error) as object)) onCaughtError(error, info);
    };
    this.container = reconciler().createContainer(
      tree.root,
      ConcurrentRoot,
      null,
      options.isStrict,
      null,
      options.identifierPrefix,
      (error: unknown) => this.onError({ error }),
      report,
      onRecoverableError,
      () => undefined,
      null,
    );
    fiberRoots.set(tree, this.container);
  }

  /** Commits before it returns. */
  render(element: ReactNode): void {
    const props = { key: this.failures, onError: this.onError };
    const content = createElement(TreeContext, { value: this.tree }, element);
    reconciler().updateContainerSync(createElement(LastBoundary, props, content), this.container);
    reconciler().flushSyncWork();
  }

  private readonly onError = (failure: Failure) => {
    this.failures++;
    this.options.onError(failure);
  };
}
