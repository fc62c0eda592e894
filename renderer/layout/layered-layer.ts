import { largest, type Axis, type Proposal, type Size } from '../values/index.js';
import type { GuidePair } from './alignment.js';
import { ContainerLayer } from './container-layer.js';
import { guideOf } from './dimensions.js';
import type { Guide } from './guide.js';
import type { Layer } from './layer.js';
import { lineUp } from './line-up.js';
import { place, type Placement } from './placement.js';

/** A ZStack. */
export class LayeredLayer extends ContainerLayer<GuidePair> {
  override get priority(): number {
    return this.node.soleSubview?.priority ?? 0;
  }

  /** The children of highest priority, which alone decide the size. */
  private get leaders(): Layer[] {
    const priorities = this.children.map((layer) => layer.priority);
    const highest = largest(priorities, -Infinity);
    return this.children.filter((layer) => layer.priority === highest);
  }

  protected measure(proposal: Proposal): Size {
    const { leaders } = this;
    const offers = leaders.map(() => proposal);
    return {
      width: lineUp(leaders, offers, this.props.horizontal).extent,
      height: lineUp(leaders, offers, this.props.vertical).extent,
    };
  }

  protected override arrange(_: Proposal, size: Size): readonly Placement[] {
    const { leaders } = this;
    const offsetOn = (guide: Guide) => {
      const values = leaders.map((layer) => guideOf(layer, size, guide));
      const line = largest(values, -Infinity);
      return (layer: Layer) => line - guideOf(layer, size, guide);
    };
    const x = offsetOn(this.props.horizontal);
    const y = offsetOn(this.props.vertical);
    return this.children.map((layer) => this.placeIn(size, layer, size, x(layer), y(layer)));
  }
}

/** The content of an overlay or a background: several views form a ZStack, one is left alone. */
export class SlotLayer extends LayeredLayer {
  override get axis(): Axis | undefined {
    return this.node.soleSubview ? this.parent?.axis : undefined;
  }

  override declaresGuide(guide: Guide): boolean {
    return this.node.soleSubview?.declaresGuide?.(guide) ?? super.declaresGuide(guide);
  }

  protected override measure(proposal: Proposal): Size {
    return this.node.soleSubview?.size(proposal) ?? super.measure(proposal);
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const only = this.node.soleSubview;
    return only ? [place(only, proposal)] : super.arrange(proposal, size);
  }
}
