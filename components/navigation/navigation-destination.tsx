import { useContext, useState, type ReactNode } from 'react';
import { useFirstFrameEffect } from '../../renderer/reconciler/index.js';
import { Check } from '../../renderer/values/index.js';
import { Built } from '../core/built.js';
import type { Chain } from '../core/chain.js';
import { toFlag } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';
import { NavigatorContext } from '../presentation/contexts.js';
import type { PresentationOptions } from '../presentation/dialog.js';
import { LiveView } from '../presentation/live-view.js';
import { declare } from '../presentation/presented.js';
import { optionsFor, type Presenting } from '../presentation/presenting.js';

function Destination({
  view,
  onDismiss,
  check,
}: {
  view: ReactNode;
  onDismiss: () => void;
  check: Check;
}): null {
  const navigator = useContext(NavigatorContext);
  const [live] = useState(() => new LiveView());
  useFirstFrameEffect(() => live.set(view, onDismiss));
  useFirstFrameEffect(() => {
    navigator?.pushView(live);
    return () => navigator?.removeView(live);
  }, [navigator, live]);
  if (navigator) return null;
  throw check.error('no <NavigationStack> is around it', 'Put it on a view inside one.');
}

/**
 * Pushes a page for as long as a flag is set, or there is an item. Going back calls `onDismiss`.
 * @example navigationDestination(<Receipt />, { isPresented: isPaid, onDismiss: () => setIsPaid(false) })
 * @example navigationDestination((order) => <Order order={order} />, { item: order, onDismiss: () => setOrder(null) })
 */
export const navigationDestination: Presenting<PresentationOptions> = defineModifier(
  'navigationDestination',
  <Item,>(
    chain: Chain,
    page: ReactNode | ((item: Item) => ReactNode),
    options: { isPresented?: boolean; item?: Item | null | undefined; onDismiss: () => void },
  ) => {
    const { check } = chain;
    const isBuilt = typeof page === 'function';
    const { isPresented, item, onDismiss } = check.options(options, optionsFor(page));
    check.callback('onDismiss', onDismiss);
    const isShown = isBuilt
      ? item !== null && item !== undefined
      : toFlag('isPresented', isPresented, check);
    const view = isBuilt ? <Built build={page} from={item as Item} /> : page;
    declare(chain, isShown && <Destination {...{ view, onDismiss, check }} />);
  },
);
