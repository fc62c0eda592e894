import {
  findAncestor,
  isScrollContainer,
  ModifierLayer,
  safeAreaOf,
  type Layer,
} from '../../renderer/layout/index.js';
import type { EdgeInsets } from '../../renderer/values/index.js';

export interface YieldingBar {
  /** How much of the bar slides away as the view scrolls, as a large title does. */
  readonly room: number;
  /** How much of that has gone. */
  readonly collapsed: number;
}

/** Tells the views under a bar how it gives way. */
export class YieldingBarLayer extends ModifierLayer<YieldingBar> {}

function barOver(layer: Layer): YieldingBar | undefined {
  const bar = findAncestor(
    layer,
    (each) => each instanceof YieldingBarLayer || isScrollContainer(each),
  );
  return bar instanceof YieldingBarLayer ? bar.props : undefined;
}

/** Whether a bar that gives way lies somewhere above a scroll view. It needs no layout to say. */
export const hasYieldingBar = (scroller: Layer): boolean => Boolean(barOver(scroller)?.room);

/** How much of a scroll view's top inset its content is seen through, once it has scrolled that far. */
export function yieldedRoom(scroller: Layer): number {
  const room = barOver(scroller)?.room;
  if (!room) return 0;
  const { overlap, extension } = safeAreaOf(scroller);
  return Math.min(room, overlap.top + extension.top);
}

/** How far inside each edge of a layer the bars end. At the top that is below 0 once a bar has collapsed. */
export function barEdgesIn(layer: Layer): EdgeInsets {
  const { overlap, extension } = safeAreaOf(layer);
  const reach = overlap.top + extension.top;
  const collapsed = reach > 0 && barOver(layer)?.collapsed;
  return collapsed ? { ...overlap, top: overlap.top - Math.min(reach, collapsed) } : overlap;
}
