import type { Layer } from './layer.js';
import { motionOf } from './motion.js';
import type { LayerOwner } from './owner.js';

/** The views that React has inserted and removed since the last frame, which may get transitions. */
export class ViewChanges {
  readonly inserted = new Set<LayerOwner>();
  /** Those that no frame has shown. Unlike `inserted`, they outlast a sketch. */
  private readonly unshown = new Set<LayerOwner>();
  private readonly containersOfRemoved = new Set<Layer>();

  /** Whether a view is new, or lies in a row or a section that is. */
  isNew(view: LayerOwner): boolean {
    const { parent } = view;
    if (this.inserted.size === 0) return false;
    return this.inserted.has(view) || (parent?.base.isStructure === true && this.isNew(parent));
  }

  noteInsertion(view: LayerOwner): void {
    this.inserted.add(view);
    this.unshown.add(view);
  }

  /** Keeps a view at hand, in case its removal turns out to be animated. */
  noteRemoval(view: LayerOwner): void {
    if (this.unshown.has(view)) return;
    const { container } = view;
    for (const { shownAt } of view.base.isStructure ? view.subviews : [view.outermost]) {
      if (!container || !shownAt) continue;
      motionOf(container).departures.push({ placement: shownAt, presence: undefined });
      this.containersOfRemoved.add(container);
    }
  }

  endFrame(): void {
    this.inserted.clear();
    this.unshown.clear();
    // A layer that was not painted has started no transition, and must not keep its lost children.
    for (const { motion } of this.containersOfRemoved) {
      if (motion) motion.departures = motion.departures.filter(({ presence }) => presence);
    }
    this.containersOfRemoved.clear();
  }
}
