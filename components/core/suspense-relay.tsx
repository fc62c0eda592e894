import { Suspense, type ReactElement, type ReactNode } from 'react';
import { useFirstFrameEffect } from '../../renderer/reconciler/index.js';

interface RelayProps {
  /** Called when the children suspend. What it returns is called when that ends. */
  onSuspend: () => () => void;
  children?: ReactNode;
}

/** A Suspense boundary that shows nothing, and tells the other renderer instead. */
export function SuspenseRelay({ onSuspend, children }: RelayProps): ReactElement {
  return <Suspense fallback={<Suspended onSuspend={onSuspend} />}>{children}</Suspense>;
}

function Suspended({ onSuspend }: RelayProps): null {
  useFirstFrameEffect(onSuspend, [onSuspend]);
  return null;
}
