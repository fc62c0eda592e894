import type { Item } from '../display/index.js';
import type { Proposal, Size } from '../values/index.js';
import type { Guide } from './guide.js';
import { Layer } from './layer.js';
import { LongList } from './long-list/long-list.js';
import { spacingAround, type Spacing } from './spacing.js';

/** With fewer children, putting some off would save less than it costs. */
const LONG = 100;

/** A view that lays out the children that React gave it. */
export abstract class ContainerLayer<Props = unknown> extends Layer<Props> {
  private longList: LongList | undefined = undefined;
  private declared: Map<Guide, boolean> | undefined = undefined;

  override get children(): readonly Layer[] {
    return this.node.subviews;
  }

  override declaresGuide(guide: Guide): boolean {
    if (!guide.merge) return false;
    const declared = (this.declared ??= new Map<Guide, boolean>());
    const answer = declared.get(guide) ?? this.children.some((c) => c.declaresGuide?.(guide));
    declared.set(guide, answer);
    return answer;
  }

  protected override findGuide(proposal: Proposal, guide: Guide): number | undefined {
    const size = this.size(proposal);
    const values = this.placements(proposal)
      .map((placement) => this.guideThrough(placement, size, guide))
      .filter((value) => value !== undefined);
    return values.length > 1 ? guide.merge?.(values) : values[0];
  }

  protected override findSpacing(): Spacing {
    const edges = this.children.map((layer) => layer.spacing);
    return spacingAround(edges, this.axis);
  }

  protected override paint(proposal: Proposal, size: Size): Item | undefined {
    const placements = this.placements(proposal);
    if (placements.length >= LONG && this.node.tree.backlog.isEnabled) {
      const item = (this.longList ??= new LongList(this)).paint(placements, size);
      if (item) return item;
    }
    this.longList = undefined;
    return super.paint(proposal, size);
  }

  override forget(): void {
    super.forget();
    this.declared = undefined;
  }
}
