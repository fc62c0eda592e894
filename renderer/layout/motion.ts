import { Channels, isPaint, type ChangeKind } from '../animation/index.js';
import { Timeline } from '../display/index.js';
import { isColor, type Paint } from '../values/index.js';
import type { Layer } from './layer.js';
import type { Departure, Presence } from './presence.js';

/** All that is animating in one layer. A layer at rest has none. */
export class Motion extends Channels {
  /** The transition that the layer is in. */
  presence: Presence | undefined = undefined;
  /** Its former children that are still on their way out. */
  departures: Departure[] = [];

  get isOver(): boolean {
    return this.isStill && !this.presence && this.departures.length === 0;
  }
}

export const motionOf = (layer: Layer): Motion =>
  (layer.motion ??= new Motion(layer.node.tree.animator));

export function dropMotionIfOver(layer: Layer): void {
  if (layer.motion?.isOver) layer.motion = undefined;
}

/** Whether a value of a layer is moving, or could start to in this frame. */
export const mayMove = (layer: Layer, name: string, hasChanged: boolean): boolean =>
  (hasChanged && layer.node.tree.animator.isListening) || layer.motion?.moves(name) === true;

/** Notes the target of one of a layer's values. Gives its way there, if it is moving. */
function approach<T>(
  layer: Layer,
  name: string,
  target: T,
  kind: ChangeKind,
): Timeline<T> | undefined {
  const targets = (layer.lastValues ??= {});
  const last = targets[name] as T | undefined;
  targets[name] = target;
  if (!mayMove(layer, name, last !== undefined && last !== target)) return undefined;
  const motion = motionOf(layer);
  if (kind === 'fade' && isPaint(last) && isPaint(target)) {
    targets[name] = motion.followPaint(layer, name, last, target);
  } else motion.follow(layer, name, last, target, kind);
  return motion.approach(name, targets[name] as T);
}

/** What a layer paints now for a value that is to become `target`. It is painted in each frame. */
export function shownValue<T>(layer: Layer, name: string, target: T, kind: ChangeKind): T {
  const timeline = approach(layer, name, target, kind);
  if (!timeline) return target;
  layer.node.tree.animator.keepMoving(layer);
  return timeline.now;
}

/** The same with all of its future, for a value that the compositor can play. */
export function playedValue<T>(
  layer: Layer,
  name: string,
  target: T,
  kind: ChangeKind,
): Timeline<T> {
  const timeline = approach(layer, name, target, kind);
  return timeline ? layer.node.tree.animator.play(layer, timeline) : Timeline.still(target);
}

/** The same for what a layer takes from its props, which a transition may be changing. */
export function playedProp<Props, T>(
  layer: Layer<Props>,
  name: string,
  read: (props: Props) => T,
  kind: ChangeKind,
): Timeline<T> {
  return layer.link.timeline?.map(read) ?? playedValue(layer, name, read(layer.props), kind);
}

/** The paint of a shape, for `paintedShape`. The compositor can play only plain colours. */
export function playedPaint(layer: Layer, target: Paint): Paint | Timeline<Paint> {
  const { animator } = layer.node.tree;
  const timeline = approach(layer, 'paint', target, 'fade');
  if (!timeline) return target;
  const { now } = timeline;
  if (isColor(now) && now.backdropBlur === undefined) return animator.play(layer, timeline);
  animator.keepMoving(layer);
  return now;
}
