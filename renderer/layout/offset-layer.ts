import { child, group, shifted, type Item } from '../display/index.js';
import { isRightToLeft, type Point, type Proposal, type Size } from '../values/index.js';
import { ModifierLayer } from './modifier-layer.js';
import type { Placement } from './placement.js';

/** Shows a view away from its place. Guides still pass out from where it would have been. */
export abstract class OffsetLayer<Props> extends ModifierLayer<Props> {
  static readonly playsTimeline = true;

  /** `x` runs towards the trailing edge. */
  protected abstract offsetFor(props: Props, size: Size): Point;

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const size = this.size(proposal);
    const { x, y } = this.offsetFor(this.props, size);
    return [this.placeIn(size, this.inner, proposal, x, y)];
  }

  protected override paint(proposal: Proposal, size: Size): Item | undefined {
    const { timeline } = this.link;
    if (!timeline) return super.paint(proposal, size);
    const sign = isRightToLeft(this.environment) ? -1 : 1;
    const shift = timeline.map((props) => {
      const { x, y } = this.offsetFor(props, size);
      return { x: sign * x, y };
    });
    const item = this.inner.display(proposal);
    return item && group(size, [shifted(child(item), shift)]);
  }
}
