import {
  findAncestor,
  isScrollContainer,
  ModifierLayer,
  safeAreaOf,
  type Layer,
} from '../../renderer/layout/index.js';

/** Says how much of the bar over a view slides away as the view scrolls, as a large title does. */
export class YieldingBarLayer extends ModifierLayer<number> {}

/** How much of a scroll view's top inset its content is seen through, once it has scrolled that far. */
export function yieldedRoom(scroller: Layer): number {
  const bar = findAncestor(
    scroller,
    (layer) => layer instanceof YieldingBarLayer || isScrollContainer(layer),
  );
  if (!(bar instanceof YieldingBarLayer) || bar.props === 0) return 0;
  const { overlap, extension } = safeAreaOf(scroller);
  return Math.min(bar.props, overlap.top + extension.top);
}
