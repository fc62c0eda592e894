import type { Proposal } from '../values/geometry.js';
import type { Guide } from './guide.js';
import { Layer } from './layer.js';
import { spacingAround, type Spacing } from './spacing.js';

/** A view that lays out the children that React gave it. */
export abstract class ContainerLayer<Props = unknown> extends Layer<Props> {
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

  override forget(): void {
    super.forget();
    this.declared = undefined;
  }
}
