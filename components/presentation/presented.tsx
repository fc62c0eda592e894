import { useContext, useLayoutEffect, useState, type ReactNode } from 'react';
import { ListeningLayer } from '../../renderer/layout/index.js';
import { createPortal, TreeContext } from '../../renderer/reconciler/index.js';
import { ViewNode } from '../../renderer/tree/index.js';
import { hasSafeAreaKey } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import {
  afterPressKey,
  controlLabelKey,
  hasLabelColumnKey,
  labelsHiddenKey,
} from '../core/control-keys.js';
import { Modified } from '../core/modified.js';
import { modifier } from '../core/modifier.js';
import { sectionStyleKey } from '../groups/section.js';
import { columnKey, isInListKey, selectingKey } from '../lists/keys.js';
import { contentMarginsKey } from '../scrolling/keys.js';
import { popupDepthKey, searchFieldKey } from './contexts.js';
import { levelKey } from './keys.js';
import { Outlet } from './outlet.js';
import { overlayOf } from './overlay.js';

/** Keeps content with a view, for its context and environment, without laying it out there. */
export function declare(chain: Chain, content: ReactNode): void {
  chain.wrapWithContent(ListeningLayer, undefined, content);
}

/** Forgets what only describes the spot where a view was declared. */
export const detached = modifier('presentation', (chain) => {
  chain.inherit(isInListKey, false);
  chain.inherit(hasLabelColumnKey, false);
  chain.inherit(labelsHiddenKey, false);
  chain.inherit(controlLabelKey, null);
  chain.inherit(hasSafeAreaKey, false);
  chain.inherit(sectionStyleKey, {});
  chain.inherit(afterPressKey, null);
  chain.inherit(popupDepthKey, 0);
  chain.inherit(selectingKey, null);
  chain.inherit(columnKey, null);
  chain.inherit(searchFieldKey, null);
  chain.inherit(contentMarginsKey, null);
});

function useOverlay(mayCover: boolean) {
  const tree = useContext(TreeContext);
  const overlay = tree && overlayOf(tree);
  useLayoutEffect(() => overlay?.attach(mayCover), [overlay, mayCover]);
  return overlay;
}

/** Readies the Host for a modal view before there is one, so that presenting it moves no element. */
export function Modal(props: { isPresented: boolean; children: ReactNode }): ReactNode {
  useOverlay(true);
  return props.isPresented && props.children;
}

let presentations = 0;

function notePresenter(node: ViewNode): () => void {
  node.tree.presenters.add(node);
  return () => node.tree.presenters.delete(node);
}

/**
 * Shows its children over all else in the Host, in front of what was presented earlier. Each is
 * proposed all the room there is. A modal one puts all that is behind it out of reach.
 */
export function Presented(props: { isModal?: boolean; children: ReactNode }): ReactNode {
  const { isModal = false, children } = props;
  const overlay = useOverlay(isModal);
  // React inserts a nested portal's views before those of the portal around it.
  const [order] = useState(() => ++presentations);
  const level = modifier('presentation', (chain) => chain.carry(levelKey, { order, isModal }));
  const content = (
    <Modified name="Host" modifiers={[detached, level]}>
      {children}
    </Modified>
  );
  return (
    <>
      <Outlet ref={notePresenter} />
      {overlay && createPortal(content, overlay.node)}
    </>
  );
}
