import type { Rect, Transform } from '../values/index.js';
import { ViewNode } from './view-node.js';

/** The part of the window that views can be presented in. */
export interface WindowArea {
  /** In the window's own coordinates. */
  readonly rect: Rect;
  readonly toHost: Transform;
}

/** What a tree may ask about the page that it is shown in. */
export interface Page {
  /** The element that holds all that is painted. */
  readonly element: HTMLElement | undefined;
  /** The views that hold the focus, or an end of the selection. */
  nodesInUse(): ViewNode[];
  /** The browser's window, with the root at the origin. */
  visibleRect(): Rect | undefined;
  window(): WindowArea | undefined;
}

export const NO_PAGE: Page = {
  element: undefined,
  nodesInUse: () => [],
  visibleRect: () => undefined,
  window: () => undefined,
};
