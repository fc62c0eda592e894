import { useActivityBridge } from 'its-fine';
import { stopWarmingUp } from './warm-up.js';
// A named import of `use` would fail on an old React before the version check could explain.
import * as React from 'react';
import {
  useEffect,
  useId,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { createPortal } from 'react-dom';
import { OutletContext, type Outlet } from '../../components/fields/outlet.js';
import { rethrow, type Reporters } from '../../renderer/reconciler/index.js';
import type { Takeover } from '../prerender/takeover.js';
import { HostController, type RenderRequest, type Thrown } from './host-controller.js';

interface HostRootProps {
  request: RenderRequest;
  isStrict: boolean;
  hasBoundary: boolean;
  reporters: Reporters | undefined;
  fallback: React.ReactNode;
  takeover: Takeover | undefined;
}

const CONTAINER_STYLE = { position: 'relative', isolation: 'isolate' } as const;

/**
 * Updates the controller. It does so in a layout effect, so state that this sets, in the Host or
 * outside it, commits before the browser paints.
 */
export function HostRoot({
  request: given,
  isStrict,
  hasBoundary,
  reporters,
  fallback,
  takeover,
}: HostRootProps): React.ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const controller = useRef<HostController>(undefined);
  // Its effects must run before the update, or the first frame would be hidden.
  const Activity = useActivityBridge();
  const identifierPrefix = useId();
  const [, setUpdates] = useState(0);
  const [thrown, setThrown] = useState<Thrown>();
  const [isWaiting, setIsWaiting] = useState(false);
  const [outlet, portals] = useOutlet(hasBoundary);
  const request = useMemo(() => {
    const content = <OutletContext value={outlet}>{given.content}</OutletContext>;
    return { ...given, content };
  }, [given, outlet]);

  // New children may no longer suspend, and only a commit can find that out.
  if (thrown?.kind === 'suspension' && thrown.request === request && hasBoundary && !takeover)
    React.use(thrown.promise);

  useLayoutEffect(() => {
    if (!container.current) return;
    stopWarmingUp();
    controller.current ??= new HostController(container.current, {
      isStrict,
      identifierPrefix,
      hasBoundary,
      reporters,
      Activity,
      render: () => setUpdates((count) => count + 1),
      takeover,
      setIsWaiting: (waits) => setIsWaiting(waits),
      report: (next) => setThrown((last) => (last?.kind === 'error' ? last : next)),
    });
    controller.current.update(request);
  });
  useUnmount(() => controller.current?.dispose());
  if (thrown?.kind === 'error') return rethrow(thrown.failure);

  const showsFallback = !takeover && (isWaiting || (thrown !== undefined && !hasBoundary));
  return (
    <>
      <div ref={container} className="quoin-stage" style={CONTAINER_STYLE} hidden={showsFallback} />
      {showsFallback && fallback}
      {portals}
    </>
  );
}

/** Lets each DOMView inside have react-dom render its children. */
function useOutlet(hasBoundary: boolean): [Outlet, React.ReactPortal[]] {
  const [portals, setPortals] = useState(new Map<string, React.ReactPortal>());
  const [outlet] = useState<Outlet>(() => ({
    hasBoundary,
    show: (id, content, element) =>
      setPortals((last) => new Map(last).set(id, createPortal(content, element, id))),
    remove: (id) => setPortals((last) => new Map([...last].filter(([key]) => key !== id))),
  }));
  return [outlet, [...portals.values()]];
}

/**
 * Runs the first render's callback on a real unmount. StrictMode and Activity also clean effects
 * up, but never insertion effects. Those may not set state, so the work waits for the passive one.
 */
function useUnmount(callback: () => void): void {
  const [life] = useState(() => ({ callback, isConnected: false, isGone: false }));
  useInsertionEffect(() => {
    life.isGone = false;
    return () => {
      life.isGone = true;
      if (!life.isConnected) life.callback();
    };
  }, [life]);
  useEffect(() => {
    life.isConnected = true;
    return () => {
      life.isConnected = false;
      if (life.isGone) life.callback();
    };
  }, [life]);
}
