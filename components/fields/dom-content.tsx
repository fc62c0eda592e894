import { useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import {
  flushUpdates,
  isRendering,
  LastBoundary,
  type Failure,
} from '../../renderer/reconciler/index.js';
import { SuspenseRelay } from '../core/suspense-relay.js';

interface DOMContentProps {
  onCommit: () => void;
  onError: (failure: Failure) => void;
  /** What it returns is called when the suspension ends. Without it, suspension leaves the Host. */
  onSuspend: (() => () => void) | undefined;
  children: ReactNode;
}

const TRANSPARENT = { display: 'contents' };

/** react-dom puts a controlled input back as its event ends, so the views must have rendered by then. */
function commitViews(): void {
  if (!isRendering()) flushUpdates(() => undefined);
}

/** The root of what react-dom renders for a DOMView. */
export function DOMContent({
  onCommit,
  onError,
  onSuspend,
  children,
}: DOMContentProps): ReactElement {
  useLayoutEffect(onCommit);
  return (
    <div style={TRANSPARENT} onChange={commitViews}>
      <LastBoundary onError={onError}>
        {onSuspend ? <SuspenseRelay onSuspend={onSuspend}>{children}</SuspenseRelay> : children}
      </LastBoundary>
    </div>
  );
}
