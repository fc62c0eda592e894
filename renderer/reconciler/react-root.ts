import { version, type ReactNode } from 'react';
import createReconciler from 'react-reconciler';
import { ConcurrentRoot } from 'react-reconciler/constants.js';
import type { Tree } from '../tree/tree.js';
import { hostConfig } from './host-config.js';
import { checkReactVersion } from './react-version.js';

let shared: ReturnType<typeof start> | undefined;

function start() {
  checkReactVersion(version);
  const started = createReconciler(hostConfig);
  started.injectIntoDevTools();
  return started;
}

const reconciler = () => (shared ??= start());

/** Runs some work, and commits the updates that it makes before returning. */
export function flushUpdates(work: () => void): void {
  reconciler().flushSyncFromReconciler(work);
}

export interface ReactRootOptions {
  readonly isStrict: boolean;
  /** Keeps the results of `useId` apart from those of the page and of other Hosts. */
  readonly identifierPrefix: string;
  /** Called with an error that no boundary inside has caught. */
  onError(error: unknown): void;
}

/** Keeps a node tree in step with React elements. */
export class ReactRoot {
  private readonly container: unknown;

  constructor(tree: Tree, options: ReactRootOptions) {
    const report = (error: unknown) => console.error(error);
    this.container = reconciler().createContainer(
      tree,
      ConcurrentRoot,
      null,
      options.isStrict,
      null,
      options.identifierPrefix,
      (error) => options.onError(error),
      report,
      report,
      () => undefined,
      null,
    );
  }

  /** Commits before it returns. */
  render(element: ReactNode): void {
    reconciler().updateContainerSync(element, this.container);
    reconciler().flushSyncWork();
  }
}
