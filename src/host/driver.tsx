import { useActivityBridge } from 'its-fine';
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
import type { Reporters } from '../../renderer/reconciler/react-root.js';
import { rethrow } from '../../renderer/reconciler/rethrow.js';
import { Surface, type Scene, type Setback } from './surface.js';

interface DriverProps {
  scene: Scene;
  isStrict: boolean;
  hasBoundary: boolean;
  reporters: Reporters | undefined;
  fallback: React.ReactNode;
}

const STAGE_STYLE = { position: 'relative', isolation: 'isolate' } as const;

/**
 * Gives the surface its turns. Each is a layout effect, so state that a turn sets, in the Host or
 * outside it, commits before the browser paints.
 */
export function Driver({
  scene: given,
  isStrict,
  hasBoundary,
  reporters,
  fallback,
}: DriverProps): React.ReactElement {
  const stage = useRef<HTMLDivElement>(null);
  const surface = useRef<Surface>(undefined);
  // Its effects must run before the turn, or the first frame would be hidden.
  const Activity = useActivityBridge();
  const identifierPrefix = useId();
  const [, setTurn] = useState(0);
  const [setback, setSetback] = useState<Setback>();
  const [outlet, portals] = useOutlet(hasBoundary);
  const scene = useMemo(() => {
    const content = <OutletContext value={outlet}>{given.content}</OutletContext>;
    return { ...given, content };
  }, [given, outlet]);

  // New children may no longer suspend, and only a commit can find that out.
  if (setback?.kind === 'suspension' && setback.scene === scene && hasBoundary)
    React.use(setback.promise);

  useLayoutEffect(() => {
    if (!stage.current) return;
    surface.current ??= new Surface(stage.current, {
      isStrict,
      identifierPrefix,
      hasBoundary,
      reporters,
      Activity,
      render: () => setTurn((turn) => turn + 1),
      report: (next) => setSetback((last) => (last?.kind === 'error' ? last : next)),
    });
    surface.current.takeTurn(scene);
  });
  useUnmount(() => surface.current?.dispose());
  if (setback?.kind === 'error') return rethrow(setback.failure);

  return (
    <>
      <div
        ref={stage}
        className="quoin-stage"
        style={STAGE_STYLE}
        hidden={setback && !hasBoundary}
      />
      {!hasBoundary && setback && fallback}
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
