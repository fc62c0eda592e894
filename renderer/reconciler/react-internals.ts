import * as React from 'react';

// What prerendering has to know, and React offers no public way to ask.

type Effect = (effect: React.EffectCallback, dependencies?: React.DependencyList) => void;

/** The hooks of the renderer that is at work. */
export interface Dispatcher {
  useEffect: Effect;
  useLayoutEffect: Effect;
  useInsertionEffect: Effect;
  useImperativeHandle: typeof React.useImperativeHandle;
  useSyncExternalStore: typeof React.useSyncExternalStore;
}

const INTERNALS = '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE';

/** Call it during a render. */
export const currentDispatcher = (): Dispatcher =>
  (Reflect.get(React, INTERNALS) as { H: Dispatcher }).H;

const IS_ACTING = 'IS_REACT_ACT_ENVIRONMENT';

/**
 * Keeps a test's `act` from taking over the updates that are made until the result is called, and React
 * from asking for one around them.
 */
export function leaveAct(): () => void {
  const internals = Reflect.get(React, INTERNALS) as { actQueue?: unknown };
  const { actQueue } = internals;
  const isActing: unknown = Reflect.get(globalThis, IS_ACTING);
  if (actQueue) internals.actQueue = null;
  if (isActing) Reflect.set(globalThis, IS_ACTING, false);
  return () => {
    if (actQueue) internals.actQueue = actQueue;
    if (isActing) Reflect.set(globalThis, IS_ACTING, isActing);
  };
}

/** Tells a server's render from a hydration. On a server, all effects are one function that does nothing. */
export function isServerRender(): boolean {
  const dispatcher = currentDispatcher();
  return dispatcher.useEffect === dispatcher.useLayoutEffect;
}

/** Shows which of a context's two slots the server's renderer uses. */
export const RendererProbe = React.createContext<object | null>(null);

/**
 * Call it under `<RendererProbe value={token}>`, with a new token. The streaming renderers keep contexts'
 * values in the first slot, and can wait. `renderToString` keeps them in the second, and cannot.
 */
export const isStreamingUnder = (token: object): boolean =>
  Reflect.get(RendererProbe, '_currentValue') === token;
