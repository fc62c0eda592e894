import type { Frame, ItemKey } from '../display/index.js';

import type { Scroller } from './dom/scroller.js';

/** Shows frames in an element that it has to itself. */
export interface Painter {
  /** `scale` is the number of device pixels in a point. */
  paint(frame: Frame, scale: number): void;
  /** Does now what it has put off until after the frame. */
  finish(): void;
  /** Those that are in the page. */
  scrollers(): Scroller[];
  dispose(): void;
}

const keys = new WeakMap<Node, ItemKey>();

export function rememberKey(element: Node, key: ItemKey): void {
  keys.set(element, key);
}

/** The item that a painter made this element for, or the nearest element around it. */
export function keyOfElement(element: Node | null): ItemKey | undefined {
  return element ? (keys.get(element) ?? keyOfElement(element.parentNode)) : undefined;
}
