import { FiberProvider, traverseFiber, useContextMap, useFiber } from 'its-fine';
// A named import of `use` would fail on an old React before the version check could explain.
import * as React from 'react';
import {
  Suspense,
  useContext,
  useId,
  useInsertionEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import {
  reportedErrors,
  rethrow,
  type Failure,
  isPrerendering,
} from '../../renderer/reconciler/index.js';
import type { ViewProps } from '../core/modifier.js';
import { ScopeContext } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { DOMContent } from './dom-content.js';
import { DOMViewLayer } from './dom-view-layer.js';
import { InsideHostContext, OutletContext } from './outlet.js';
import { Portal } from './portal.js';

export interface DOMViewProps extends ViewProps {
  /**
   * `'proposal'` takes the size that is offered, as a Color does. `'content'` takes the size that
   * CSS gives the children, within the width that is offered.
   * @default 'proposal'
   */
  sizing?: 'proposal' | 'content';
  /** Ordinary react-dom content. */
  children?: ReactNode;
}

/**
 * Embeds ordinary react-dom content, such as a video or a map. Context, errors and suspension cross it.
 * @example
 * <DOMView modifiers={[aspectRatio({ ratio: 16 / 9 })]}>
 *   <video src={clip} controls style={{ width: '100%', height: '100%' }} />
 * </DOMView>
 */
export function DOMView({ sizing = 'proposal', children, modifiers }: DOMViewProps): ReactElement {
  const view = useView('DOMView', modifiers);
  const outlet = useContext(OutletContext);
  const id = useId();
  const [portal] = useState(() => new Portal(outlet, id));
  const fitsContent = view.check.oneOf('sizing', sizing, ['proposal', 'content']) === 'content';
  return view.render(
    DOMViewLayer,
    { portal, fitsContent },
    <FiberProvider>
      <Sender portal={portal}>{children}</Sender>
    </FiberProvider>,
  );
}

/** Sends the children to react-dom with their context, and raises what goes wrong with them. */
function Sender({ portal, children }: { portal: Portal; children: ReactNode }): ReactNode {
  const leavesHost = useIsBoundaryOutsideHost();
  const [failure, setFailure] = useState<Failure>();
  const [wait, setWait] = useState<{ promise: Promise<void>; children: ReactNode }>();
  let content = children;
  for (const [Context, value] of useContextsInsideHost())
    content = <Context value={value}>{content}</Context>;

  // A server's renderer takes them from here, and runs none of the effects that follow.
  if (isPrerendering()) portal.show(content, children);

  // Unlike other effects, these stay while Suspense or an Activity hides the view.
  useInsertionEffect(() => () => portal.close(), [portal]);
  useInsertionEffect(() => {
    const suspend = () => {
      let resume: () => void;
      setWait({ promise: new Promise((resolve) => (resume = resolve)), children });
      return () => {
        resume();
        setWait(undefined);
      };
    };
    portal.show(
      <DOMContent
        onCommit={() => portal.didCommit()}
        onError={(caught) => {
          reportedErrors.add(Object(caught.error) as object);
          setFailure(caught);
        }}
        onSuspend={leavesHost ? undefined : suspend}
      >
        {content}
      </DOMContent>,
    );
  });

  if (failure) return rethrow(failure);
  // New children may no longer suspend, and only a commit can find that out.
  if (wait && wait.children === children) React.use(wait.promise);
  return null;
}

/**
 * The contexts that views provide. The children get those from around the Host without help, in the
 * page's own render, so a transition that they suspend in keeps showing them as they were.
 */
function useContextsInsideHost(): [React.Context<unknown>, unknown][] {
  // The nearest comes first.
  const all = [...useContextMap()] as [React.Context<unknown>, unknown][];
  const end = all.findIndex(([Context]) => Context === InsideHostContext);
  const own: unknown[] = [ScopeContext, OutletContext];
  return all.slice(0, end < 0 ? undefined : end).filter(([Context]) => !own.includes(Context));
}

/** Such a boundary hides the portals with the Host, so it has to see the suspension for itself. */
function useIsBoundaryOutsideHost(): boolean {
  const outlet = useContext(OutletContext);
  const fiber = useFiber();
  const [isOutside] = useState(() => {
    let count = 0;
    // The outermost is the Host's own.
    const second = traverseFiber(
      fiber,
      true,
      (each) => each.elementType === Suspense && ++count > 1,
    );
    return outlet?.hasBoundary === true && !second;
  });
  return isOutside;
}
