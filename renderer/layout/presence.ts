import type { Animation } from '../animation/index.js';
import {
  child,
  fading,
  group,
  shifted,
  Timeline,
  wrap,
  type Child,
  type Item,
} from '../display/index.js';
import { reduceMotionKey, type Point, type Size } from '../values/index.js';
import type { Layer } from './layer.js';
import { LayoutValueKey, zIndexKey } from './layout-value.js';
import type { Link } from './link.js';
import { dropMotionIfOver, motionOf } from './motion.js';
import { linksBetween, PassingChain } from './passing-chain.js';
import type { Placement } from './placement.js';
import { shiftOverTime } from './shown-frame.js';

/** Modifiers as they are when a view is away, and when it is there. Innermost first. */
export interface Effect {
  readonly active: readonly Link[];
  readonly identity: readonly Link[];
}

export interface TransitionEffects {
  readonly insertion: Effect;
  readonly removal: Effect;
  /** Beats that of the change. */
  readonly animation: Animation | undefined;
}

/** Without a transition, a view fades. */
export const transitionKey = new LayoutValueKey<TransitionEffects | undefined>(undefined);

const CHANNEL = 'presence';

/** A view on its way in or out. Its transition's layers stand around it only while it is painted. */
export class Presence {
  private readonly chain = new PassingChain();

  private constructor(
    private readonly layer: Layer,
    readonly isLeaving: boolean,
    /** Left out for a fade. */
    private readonly effect: Effect | undefined,
  ) {}

  /** Starts a transition, if the change is animated and the view's transition does anything. */
  static begin(layer: Layer, isLeaving: boolean): Presence | undefined {
    const transition = layer.value(transitionKey);
    const animation = transition?.animation ?? layer.node.tree.animator.animationFor(layer.parent);
    const effect = isLeaving ? transition?.removal : transition?.insertion;
    if (!animation || effect?.active.length === 0) return undefined;
    // An endless animation is meant for something else, and a removal must end.
    if (animation.curve.duration === Infinity) return undefined;
    motionOf(layer).add(CHANNEL, [isLeaving ? -1 : 1], animation);
    return new Presence(
      layer,
      isLeaving,
      layer.environment.get(reduceMotionKey) ? undefined : effect,
    );
  }

  /** From 0, away, to 1, there, for the parent to paint. It is `undefined` once the transition is over. */
  progressFor(parent: Layer): Timeline<number> | undefined {
    const progress = this.layer.motion?.approach(CHANNEL, Number(!this.isLeaving));
    return progress && parent.node.tree.animator.play(parent, progress);
  }

  paint(
    parent: Layer,
    { proposal, size }: Placement,
    progress: Timeline<number>,
  ): Item | undefined {
    const { layer, effect } = this;
    if (!effect) return wrap(size, layer.display(proposal), fading(progress));
    const links = linksBetween(effect.active, effect.identity, progress);
    return this.chain.display(parent, layer, proposal, links);
  }
}

/** A removed view, where it was last painted. */
export interface Departure {
  placement: Placement;
  presence: Presence | undefined;
}

/** Whether a transition has given a view an element, which has to go when it ends. */
const hasElementAround = (item: Item | undefined, layer: Layer): boolean =>
  item?.kind === 'group' &&
  item !== layer.displayed &&
  (item.key !== undefined || hasElementAround(item.children[0]?.item, layer));

/** Starts the transition of a view that is new. */
function noteArrival(layer: Layer): void {
  if (layer.shownAt || layer.outer || !layer.node.tree.viewChanges.isNew(layer.node)) return;
  const presence = Presence.begin(layer, false);
  if (presence) motionOf(layer).presence = presence;
}

function displayInTransition(parent: Layer, placement: Placement): Item | undefined {
  const { layer, proposal } = placement;
  const motion = motionOf(layer);
  const { presence } = motion;
  const progress = presence?.progressFor(parent);
  if (!presence || !progress) {
    motion.presence = undefined;
    dropMotionIfOver(layer);
    return layer.display(proposal);
  }
  const item = presence.paint(parent, placement, progress);
  if (presence.isLeaving || hasElementAround(item, layer))
    layer.node.tree.animator.repaintAfter(progress);
  return item;
}

function placed(item: Item, { x, y }: Point, z: number, shift: Timeline<Point> | undefined): Child {
  return shift ? shifted(child(item, x, y, z), shift) : child(item, x, y, z);
}

/**
 * A child as it is shown now: on its way to its place, or coming in. It is on the stack once for
 * each level of the tree, so it keeps few variables.
 */
export function present(parent: Layer, placement: Placement, z: number): Child | undefined {
  const { layer } = placement;
  if (parent.wrapped === layer && layer.outer !== parent) return placeOnly(placement, z);
  noteArrival(layer);
  const shift = shiftOverTime(parent, placement);
  const item = layer.motion
    ? displayInTransition(parent, placement)
    : layer.display(placement.proposal);
  return item && placed(item, placement, z, shift);
}

/** Inside a transition's own layers, the view has been presented already. */
function placeOnly({ layer, proposal, x, y }: Placement, z: number): Child | undefined {
  const item = layer.display(proposal);
  return item && child(item, x, y, z);
}

/** Adds the views that are still on their way out to what a layer paints. They take no input. */
export function withDepartures(
  parent: Layer,
  item: Item | undefined,
  size: Size,
): Item | undefined {
  const { motion } = parent;
  if (!motion?.departures.length) return item;
  const children = item ? [child(item)] : [];
  motion.departures = motion.departures.filter((departure) => {
    const { layer } = departure.placement;
    departure.presence ??= Presence.begin(layer, true);
    if (!departure.presence?.progressFor(parent)) return false;
    motionOf(layer).presence = departure.presence;
    const shown = present(parent, departure.placement, Math.min(layer.value(zIndexKey), 0));
    const element = {
      key: departure,
      tag: 'div',
      attributes: { inert: '', 'aria-hidden': 'true' },
    } as const;
    if (shown)
      children.push({
        ...shown,
        item: wrap(shown.item.size, shown.item, { element, isInert: true }),
      });
    return true;
  });
  return motion.departures.length > 0 ? group(size, children) : item;
}
