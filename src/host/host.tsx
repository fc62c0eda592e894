import { FiberProvider } from 'its-fine';
import {
  useEffect,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { toSafeAreaInsets } from '../../renderer/layout/index.js';
import { painterClass } from '../../renderer/paint/index.js';
import { engine, engineDownload } from '../../renderer/reconciler/index.js';
import { Check } from '../../renderer/values/index.js';
import { ServerHtml } from '../prerender/server-html.js';
import { Takeover, userStateCode } from '../prerender/takeover.js';
import { Bridge } from './bridge.js';
import { toPrerenderOptions } from './prerender-options.js';
import type { CheckedSettings, HostLength, HostSettings, PrerenderSettings } from './settings.js';

export interface HostProps extends HostSettings {
  /** Views. Several form a column, and they are centred in the Host. */
  children?: ReactNode;
  /**
   * Ordinary DOM content to show on a server that does not `prerender`, while Quoin loads, and while
   * a view suspends with no Suspense boundary around it.
   */
  fallback?: ReactNode;
  className?: string;
  style?: CSSProperties;
  ref?: Ref<HTMLDivElement>;
}

/** With a new function in each render, React would schedule a task after each. */
const isEngineReady = () => engine.isReady;

/**
 * Whether the engine is ready. It is `undefined` on a server and while the page hydrates. A failure is
 * this Host's own, so one that mounts anew tries again.
 */
function useEngine(painter: HostSettings['painter']): boolean | undefined {
  const isReady = useSyncExternalStore<boolean | undefined>(
    engine.signal.subscribe,
    isEngineReady,
    () => undefined,
  );
  const [failure, setFailure] = useState<Error>();
  useEffect(() => {
    engineDownload.soon().catch((error: unknown) => {
      setFailure(error instanceof Error ? error : new Error(String(error)));
    });
  }, []);
  // This only starts the download early, beside the engine's.
  useEffect(() => {
    if (painter === 'canvas') painterClass(painter);
  }, [painter]);
  if (failure && !isReady) throw failure;
  return isReady;
}

/** There is one for as long as a server's HTML is shown. */
function useTakeover(hasServerHtml: boolean): Takeover | undefined {
  const [isDone, setIsDone] = useState(false);
  const [takeover] = useState(() =>
    hasServerHtml ? new Takeover(() => setIsDone(true)) : undefined,
  );
  useLayoutEffect(() => {
    if (takeover && !isDone) userStateCode.get();
    else takeover?.finish();
  }, [takeover, isDone]);
  return isDone ? undefined : takeover;
}

function toHostLength(name: string, value: HostLength, check: Check): HostLength {
  const remedy = `Pass a finite number of 0 or more, 'fill' or 'fit'.`;
  if (typeof value === 'number') return check.length(name, value, remedy) ?? 'fit';
  return check.oneOf(name, value, ['fill', 'fit'] as const);
}

function boxStyle({ width, height }: CheckedSettings): CSSProperties {
  return {
    width: width === 'fill' ? '100%' : width === 'fit' ? 'fit-content' : width,
    height: height === 'fill' ? '100%' : height === 'fit' ? undefined : height,
    boxSizing: width === 'fill' || height === 'fill' ? 'border-box' : 'content-box',
    flexShrink: width === 'fill' || height === 'fill' ? undefined : 0,
  };
}

/**
 * Shows Quoin's views inside a React page. By default it is as wide as its parent and as tall as
 * its content, like a block. Context, StrictMode, Suspense and errors all cross it.
 * @example
 * <Host painter="canvas" height={200}>
 *   <Text>Hello</Text>
 * </Host>
 */
export function Host(props: HostProps): ReactElement {
  const { children, fallback, className, style, ref, safeAreaInsets, prerender, ...given } = props;
  const [check] = useState(() => new Check('<Host>'));
  const isReady = useEngine(given.painter);

  const settings: CheckedSettings = {
    ...given,
    painter: check.oneOf('painter', given.painter ?? 'dom', ['dom', 'canvas']),
    width: toHostLength('width', given.width ?? 'fill', check),
    height: toHostLength('height', given.height ?? 'fit', check),
    safeAreaInsets:
      safeAreaInsets === undefined ? undefined : toSafeAreaInsets(safeAreaInsets, check),
    prerender: toPrerenderOptions(prerender, check),
  };
  const takeover = useTakeover(isReady === undefined && settings.prerender !== undefined);
  const standIn = takeover ? null : fallback;
  return (
    <div ref={ref} className={className} style={{ ...boxStyle(settings), ...style }}>
      {takeover && (
        <ServerHtml
          ref={takeover.html}
          settings={settings as PrerenderSettings}
          {...{ check, fallback }}
        >
          {children}
        </ServerHtml>
      )}
      {isReady ? (
        <FiberProvider>
          <Bridge settings={settings} fallback={standIn} takeover={takeover}>
            {children}
          </Bridge>
        </FiberProvider>
      ) : (
        standIn
      )}
    </div>
  );
}
