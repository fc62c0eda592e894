import { Component, Suspense, useLayoutEffect, type ReactElement, type ReactNode } from 'react';
import { flushUpdates, isRendering } from '../../renderer/reconciler/react-root.js';

interface DOMContentProps {
  onCommit: () => void;
  onError: (error: unknown) => void;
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
      <ErrorRelay onError={onError}>
        {onSuspend ? (
          <Suspense fallback={<SuspenseRelay onSuspend={onSuspend} />}>{children}</Suspense>
        ) : (
          children
        )}
      </ErrorRelay>
    </div>
  );
}

function SuspenseRelay({ onSuspend }: { onSuspend: () => () => void }): null {
  useLayoutEffect(onSuspend, [onSuspend]);
  return null;
}

class ErrorRelay extends Component<Pick<DOMContentProps, 'onError' | 'children'>> {
  override state = { hasFailed: false };

  static getDerivedStateFromError() {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
