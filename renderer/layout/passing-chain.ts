import { interpolate } from '../animation/index.js';
import { Timeline, type Item } from '../display/index.js';
import { equal, type Proposal } from '../values/index.js';
import type { Layer } from './layer.js';
import type { Link } from './link.js';

/** Modifiers that stand around a layer only while it is painted, so that layout knows nothing of them. */
export class PassingChain {
  private readonly layers: Layer[] = [];

  /** `links` are innermost first. `painter` paints again in each frame if one of them has to. */
  display(
    painter: Layer,
    layer: Layer,
    proposal: Proposal,
    links: readonly Link[],
  ): Item | undefined {
    let outermost = layer;
    links.forEach((link, index) => {
      if (link.timeline && !link.Layer.playsTimeline) layer.node.tree.animator.keepMoving(painter);
      const known = this.layers[index];
      const step = known?.continuesAs(link) ? known : new link.Layer(layer.node, link as never);
      this.layers[index] = step;
      step.relink(link);
      step.wrapped = outermost;
      // The props are already interpolated, so the layer must not remember the last ones.
      step.motion = step.lastValues = step.lastSize = undefined;
      step.forget();
      outermost = step;
    });
    return outermost.display(proposal);
  }
}

/** A link with the props that are to be shown now, and from now on. */
export const withTimeline = (link: Link, props: Timeline<unknown>): Link => ({
  ...link,
  props: props.now,
  timeline: props.ifMoving,
});

/** The links that lie some way from one list to another of the same modifiers. */
export const linksBetween = (
  from: readonly Link[],
  to: readonly Link[],
  progress: Timeline<number>,
): Link[] =>
  to.map((link, index) => {
    const start = from[index]?.props;
    if (equal(start, link.props)) return link;
    return withTimeline(
      link,
      progress.map((share) => interpolate(start, link.props, share)),
    );
  });
