import {
  Activity,
  useContext,
  useEffectEvent,
  useLayoutEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import {
  nextOverlayLevel,
  overlayStackOf,
  type FocusScopeOptions,
  type Overlay,
} from '../../renderer/interaction/index.js';
import { ListeningLayer } from '../../renderer/layout/index.js';
import { TreeContext, createPortal, useFirstFrameEffect } from '../../renderer/reconciler/index.js';
import type { ViewNode } from '../../renderer/tree/index.js';
import { hasSafeAreaKey } from '../../renderer/values/index.js';
import { toolbarButtonKey } from '../core/bars.js';
import type { Chain } from '../core/chain.js';
import {
  afterPressKey,
  controlLabelKey,
  hasLabelColumnKey,
  labelsHiddenKey,
} from '../core/control-keys.js';
import type { ElementHandle } from '../core/element.js';
import { Modified } from '../core/modified.js';
import { modifier } from '../core/modifier.js';
import { isInListKey, sidebarRowKey } from '../core/row-keys.js';
import { ScreenContext, UNCOVERED } from '../core/screen.js';
import { useFocusScope } from '../keyboard/use-focus-scope.js';
import { columnKey, selectingKey, linkBadgeKey, sectionStyleKey } from '../lists/keys.js';
import { contentMarginsKey } from '../scrolling/keys.js';
import { OverlayContext, searchFieldKey } from './contexts.js';
import { levelKey, type PresentationKind } from './keys.js';
import { Outlet } from './outlet.js';
import { pileOf } from './pile.js';

/** Keeps content with a view, for its context and environment, without laying it out there. */
export function declare(chain: Chain, content: ReactNode): void {
  chain.wrapWithContent(ListeningLayer, undefined, content);
}

/** Forgets what only describes the spot where a view was declared. */
export const detached = modifier('presentation', (chain) => {
  chain.inherit(isInListKey, false);
  chain.inherit(sidebarRowKey, null);
  chain.inherit(linkBadgeKey, null);
  chain.inherit(hasLabelColumnKey, false);
  chain.inherit(labelsHiddenKey, false);
  chain.inherit(controlLabelKey, null);
  chain.inherit(hasSafeAreaKey, false);
  chain.inherit(sectionStyleKey, {});
  chain.inherit(afterPressKey, null);
  chain.inherit(toolbarButtonKey, null);
  chain.inherit(selectingKey, null);
  chain.inherit(columnKey, null);
  chain.inherit(searchFieldKey, null);
  chain.inherit(contentMarginsKey, null);
});

function usePile(mayCover: boolean) {
  const tree = useContext(TreeContext);
  const pile = tree && pileOf(tree);
  useFirstFrameEffect(() => pile?.attach(mayCover), [pile, mayCover]);
  return pile;
}

/** Readies the Host for a modal view before there is one, so that presenting it moves no element. */
export function Modal(props: { isPresented: boolean; children: ReactNode }): ReactNode {
  usePile(true);
  return props.isPresented && <WithScreen>{props.children}</WithScreen>;
}

/**
 * What a screen presents goes when that is covered, and comes back with it. What it presents from
 * under another screen is shown, so an app's root view can alert at any time.
 */
function WithScreen({ children }: { children: ReactNode }): ReactElement {
  const { isCovered, onPresent } = useContext(ScreenContext);
  const [wasUncovered, setWasUncovered] = useState(!isCovered);
  if (!isCovered && !wasUncovered) setWasUncovered(true);
  useLayoutEffect(() => onPresent?.(), [onPresent]);
  return (
    <Activity mode={isCovered && wasUncovered ? 'hidden' : 'visible'}>
      <ScreenContext value={UNCOVERED}>{children}</ScreenContext>
    </Activity>
  );
}

function notePresenter(node: ViewNode): () => void {
  node.tree.presenters.add(node);
  return () => node.tree.presenters.delete(node);
}

interface PresentedProps extends Pick<FocusScopeOptions, 'entry'> {
  /** A dialog may change between its two kinds. */
  kind: PresentationKind;
  /** That of the element that takes the focus. */
  handle: ElementHandle;
  onDismiss: Overlay['dismiss'];
  /** While it shows nothing, Escape is not for it. */
  isEmpty?: boolean;
  ownsPress?: (event: PointerEvent) => boolean;
  children: ReactNode;
}

/**
 * Shows its children over all else in the Host, in front of what was presented earlier, and gives them
 * the focus. Each is proposed all the room there is.
 */
export function Presented(props: PresentedProps): ReactNode {
  const { kind, handle, entry, isEmpty = false, children } = props;
  const takesFocus = kind !== 'suggestions';
  const isMenu = kind === 'menu' || !takesFocus;
  const pile = usePile(!isMenu);
  const [level] = useState(() => ({ order: nextOverlayLevel(), isMenu }));
  const parentLevel = useContext(OverlayContext)?.order;
  const host = useContext(TreeContext)?.page.element;
  const dismiss = useEffectEvent((event?: Event) => props.onDismiss(event));
  const ownsPress = useEffectEvent((event: PointerEvent) => props.ownsPress?.(event) ?? false);

  useFocusScope(handle, { takesFocus, isModal: kind === 'modal', isMenu: kind === 'menu', entry });
  useLayoutEffect(() => {
    if (!host || isEmpty) return undefined;
    return overlayStackOf(host).add({
      level: level.order,
      isModal: !level.isMenu,
      host,
      parentLevel,
      element: () => handle.element,
      dismiss: (event) => dismiss(event),
      ownsPress: (event) => ownsPress(event),
    });
  }, [host, isEmpty, level, parentLevel, handle]);

  const stacked = modifier('presentation', (chain) =>
    chain.carry(levelKey, { order: level.order, kind }),
  );
  const content = (
    <Modified name="Host" modifiers={[detached, stacked]}>
      <OverlayContext value={level}>{children}</OverlayContext>
    </Modified>
  );
  return (
    <>
      <Outlet ref={notePresenter} />
      {pile && createPortal(content, pile.node)}
    </>
  );
}
