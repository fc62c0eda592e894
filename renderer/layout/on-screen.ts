import {
  insetRect,
  ORIGIN,
  rectAt,
  rectsTouch,
  transformRect,
  unionRect,
  ZERO_SIZE,
  type Rect,
} from '../values/index.js';
import { Layer } from './layer.js';
import { findAncestor, locate, transformTo } from './locate.js';
import { isScrollContainer } from './scroll-container.js';

/** An endless animation may bring a view back from so many points away. */
const MARGIN = 64;

/** Whether a layer shows through the scroll views around it, and in a part of the root. */
export function isOnScreen(layer: Layer, window: Rect | undefined): boolean {
  const frame = rectAt(ORIGIN, locate(layer)?.size ?? ZERO_SIZE);
  let rect = insetRect(unionRect(frame, layer.displayed?.bounds ?? frame), -MARGIN);
  for (let inner = layer; ;) {
    const scroller = findAncestor(inner, isScrollContainer);
    const opening = scroller ? scroller.clipRect : window;
    rect = transformRect(rect, transformTo(inner, scroller));
    if (opening && !rectsTouch(rect, opening)) return false;
    if (!scroller) return true;
    inner = scroller;
  }
}
