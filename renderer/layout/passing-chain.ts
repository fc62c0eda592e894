import { interpolate } from '../animation/index.js';
import type { Item } from '../display/index.js';
import type { Proposal } from '../values/index.js';
import type { Layer } from './layer.js';
import type { Link } from './link.js';

/** Modifiers that stand around a layer only while it is painted, so that layout knows nothing of them. */
export class PassingChain {
  private readonly layers: Layer[] = [];

  /** `links` are innermost first, and have the values that are to be shown now. */
  display(layer: Layer, proposal: Proposal, links: readonly Link[]): Item | undefined {
    let outermost = layer;
    links.forEach((link, index) => {
      const known = this.layers[index];
      const step = known?.continuesAs(link) ? known : new link.Layer(layer.node, link as never);
      this.layers[index] = step;
      step.link = link;
      step.wrapped = outermost;
      // The props are already interpolated, so the layer must not remember the last ones.
      step.motion = step.lastValues = step.lastSize = undefined;
      step.forget();
      outermost = step;
    });
    return outermost.display(proposal);
  }
}

/** The links that lie some way from one list to another of the same modifiers. */
export const linksBetween = (
  from: readonly Link[],
  to: readonly Link[],
  progress: number,
): Link[] =>
  to.map((link, index) => ({
    ...link,
    props: interpolate(from[index]?.props, link.props, progress),
  }));
