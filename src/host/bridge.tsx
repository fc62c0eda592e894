import { traverseFiber, useContextMap, useFiber } from 'its-fine';
import { StrictMode, Suspense, useState, type ReactElement, type ReactNode } from 'react';
import { InsideHostContext } from '../../components/fields/outlet.js';
import { FormStatusContext, NOT_PENDING, type Reporters } from '../../renderer/reconciler/index.js';
// A named import would fail on an old React before the version check could explain.
import * as ReactDOM from 'react-dom';
import type { Takeover } from '../prerender/takeover.js';
import { HostRoot } from './host-root.js';
import type { CheckedSettings } from './settings.js';

interface BridgeProps {
  settings: CheckedSettings;
  fallback: ReactNode;
  takeover: Takeover | undefined;
  children: ReactNode;
}

/** After an action, react-dom gives the action's promise to a component that renders without its form. */
function usePageFormStatus(): ReactDOM.FormStatus {
  const status = ReactDOM.useFormStatus();
  return status.pending ? status : NOT_PENDING;
}

/** Carries what React knows about the Host's place in the page over to the tree inside it. */
export function Bridge({ settings, fallback, takeover, children }: BridgeProps): ReactElement {
  const fiber = useFiber();
  const [place] = useState(() => {
    const isInside = (type: unknown) =>
      traverseFiber(fiber, true, (ancestor) => ancestor.elementType === type) !== undefined;
    const root = traverseFiber<Partial<Reporters>>(fiber, true, (each) => !each.return)?.stateNode;
    // react-dom's own reporter would name the component of the last error that it saw itself.
    const isOwn = root?.onCaughtError?.name === 'defaultOnCaughtError';
    const reporters = root?.onCaughtError && !isOwn ? (root as Reporters) : undefined;
    return { isStrict: isInside(StrictMode), hasBoundary: isInside(Suspense), reporters };
  });
  let content = (
    <FormStatusContext value={usePageFormStatus()}>
      <InsideHostContext value>{children}</InsideHostContext>
    </FormStatusContext>
  );
  for (const [Context, value] of useContextMap()) {
    content = <Context value={value as unknown}>{content}</Context>;
  }
  return <HostRoot {...place} request={{ settings, content }} {...{ fallback, takeover }} />;
}
