import { child, group, shifted, Timeline, type Child } from '../../renderer/display/index.js';
import {
  Layer,
  LayoutValueKey,
  outsetFrame,
  PaintingLayer,
  place,
  playedValue,
  Presence,
  present,
  safeAreaOf,
  type Observer,
} from '../../renderer/layout/index.js';
import {
  equal,
  isRightToLeft,
  NO_INSETS,
  reduceMotionKey,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { confined, coverable } from '../presentation/items.js';
import { pullKey } from './swipe-back.js';

/** How far a page moves aside for the next, as a share of its width. */
const PARALLAX = 0.3;

/** Set on a page that leaves the one under it in its place as it comes and goes. */
export const keepsPlaceKey = new LayoutValueKey(false);

/** A pile of pages. Only the top one counts, and those under it are painted only while they show. */
export class PagesLayer extends Layer<undefined> {
  /** The share of its width by which the top page was pulled aside, when it was last there. */
  private pulled = 0;
  override get children(): readonly Layer[] {
    return this.node.subviews;
  }

  override get activeChildren(): readonly Layer[] {
    return this.children.slice(-1);
  }

  protected measure(proposal: Proposal): Size {
    return this.children.at(-1)?.size(proposal) ?? { width: 0, height: 0 };
  }

  protected override arrange(_: Proposal, size: Size) {
    return this.children.map((layer) => place(layer, size));
  }

  protected override paint(proposal: Proposal, size: Size) {
    const { environment } = this;
    const aside = environment.get(reduceMotionKey)
      ? 0
      : PARALLAX * size.width * (isRightToLeft(environment) ? 1 : -1);
    const pages: Child[] = [];
    const { pulled } = this;
    let cover = this.departingCover.map((share) => share * (1 - pulled));
    let above = this.motion?.departures.at(-1)?.placement.layer;
    const distance = playedValue(this, 'pull', this.children.at(-1)?.value(pullKey) ?? 0, 'motion');
    const pull = distance.map((points) => points / (size.width || 1));
    if (!this.motion?.departures.length) this.pulled = pull.now;
    for (const placement of this.placements(proposal).toReversed()) {
      const { layer } = placement;
      const item = coverable(layer.node, size, present(this, placement, 0)?.item, pages.length > 0);
      const step = above?.value(keepsPlaceKey) ? 0 : aside;
      above = layer;
      pages.unshift(
        shifted(
          child(item),
          cover.map((share) => ({ x: step * share, y: 0 })),
        ),
      );
      const isPulled = pages.length === 1 && pull.now > 0 && !this.motion?.departures.length;
      const progress = isPulled
        ? pull.map((share) => 1 - share)
        : layer.motion?.presence?.progressFor(this);
      if (!progress) break;
      this.node.tree.animator.repaintAfter(progress);
      cover = progress;
    }
    return group(size, pages);
  }

  /** How much of the top page is still under one that was popped. */
  private get departingCover(): Timeline<number> {
    const departure = this.motion?.departures.at(-1);
    if (departure) departure.presence ??= Presence.begin(departure.placement.layer, true);
    return departure?.presence?.progressFor(this) ?? Timeline.still(0);
  }
}

/** Keeps sliding pages within the stack, and the unsafe region that they run through. */
export class PageClipLayer extends PaintingLayer<undefined> implements Observer {
  override readonly observer = this;
  private extension = NO_INSETS;

  observe(): undefined {
    const { extension } = safeAreaOf(this);
    if (equal(extension, this.extension)) return;
    this.extension = extension;
    this.repaint();
  }

  protected override paint(proposal: Proposal, size: Size) {
    const area = outsetFrame(size, this.extension, this.environment);
    const pages = super.paint(proposal, size);
    return pages && confined(this, size, pages, area);
  }
}
