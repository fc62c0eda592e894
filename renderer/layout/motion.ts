import { Channels, isPaint, type ChangeKind } from '../animation/index.js';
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
export const mayMove = (layer: Layer, name: string): boolean =>
  layer.node.tree.animator.isListening || layer.motion?.moves(name) === true;

/** What a layer paints now for a value that is to become `target`. */
export function shownValue<T>(layer: Layer, name: string, target: T, kind: ChangeKind): T {
  const targets = (layer.lastValues ??= {});
  const last = targets[name] as T | undefined;
  targets[name] = target;
  if (!mayMove(layer, name)) return target;
  const motion = motionOf(layer);
  if (kind !== 'fade' || !isPaint(last) || !isPaint(target)) {
    return motion.follow(layer, name, last, target, kind);
  }
  const paints = motion.followPaint(layer, name, last, target);
  targets[name] = paints.target;
  return paints.shown as T;
}
