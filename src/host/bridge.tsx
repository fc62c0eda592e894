import { traverseFiber, useContextMap, useFiber } from 'its-fine';
import { StrictMode, Suspense, useState, type ReactElement, type ReactNode } from 'react';
import { Driver } from './driver.js';
import type { CheckedSettings } from './settings.js';

interface BridgeProps {
  settings: CheckedSettings;
  fallback: ReactNode;
  children: ReactNode;
}

/** Carries what React knows about the Host's place in the page over to the tree inside it. */
export function Bridge({ settings, fallback, children }: BridgeProps): ReactElement {
  const fiber = useFiber();
  const [place] = useState(() => {
    const isInside = (type: unknown) =>
      traverseFiber(fiber, true, (ancestor) => ancestor.elementType === type) !== undefined;
    return { isStrict: isInside(StrictMode), hasBoundary: isInside(Suspense) };
  });
  let content = children;
  for (const [Context, value] of useContextMap()) {
    content = <Context value={value as unknown}>{content}</Context>;
  }
  return <Driver {...place} scene={{ settings, content }} fallback={fallback} />;
}
