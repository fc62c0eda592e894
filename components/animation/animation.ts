import { checkAnimation, type Animation } from '../../renderer/animation/index.js';
import { child, group, shifted } from '../../renderer/display/index.js';
import {
  locate,
  ModifierLayer,
  motionOf,
  type Layer,
  type Link,
  type Observer,
} from '../../renderer/layout/index.js';
import {
  equal,
  ORIGIN,
  reduceMotionKey,
  type Point,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

interface Implicit {
  readonly animation: Animation | null;
  readonly value: unknown;
}

const origins = new WeakMap<Layer, { revision: number; origin: Point }>();

/** Where layout has put a layer in the root. Scrolling has no part in it. */
function originOf(layer: Layer | undefined): Point {
  if (!layer) return ORIGIN;
  const { revision } = layer.node.tree;
  const known = origins.get(layer);
  if (known?.revision === revision) return known.origin;
  const [outer, own] = [originOf(layer.parent), locate(layer) ?? ORIGIN];
  const origin = { x: outer.x + own.x, y: outer.y + own.y };
  origins.set(layer, { revision, origin });
  return origin;
}

class AnimationLayer extends ModifierLayer<Implicit> implements Observer {
  override readonly observer = this;
  private origin: Point | undefined = undefined;

  override update(link: Link<Implicit>): void {
    const hasChanged = !equal(link.props.value, this.props.value);
    this.relink(link);
    if (!hasChanged) return;
    this.node.tree.animator.triggers.set(this, link.props.animation);
    this.repaint();
  }

  observe(): undefined {
    if (!this.lastSize) this.node.tree.animator.needsStartingPoint = true;
  }

  settle(): void {
    this.origin = originOf(this.parent);
  }

  /** The views around this one jump to their new places. It must not be carried along by that. */
  protected override paint(proposal: Proposal, size: Size) {
    const { animator } = this.node.tree;
    const { origin, parent } = this;
    const animation = animator.triggers.get(this);
    if (
      animation &&
      origin &&
      !animator.animationFor(parent) &&
      !this.environment.get(reduceMotionKey)
    ) {
      const { x, y } = (this.origin = originOf(parent));
      if (x !== origin.x || y !== origin.y)
        motionOf(this).add('carried', [x - origin.x, y - origin.y], animation);
    }
    const carried = this.motion?.approach('carried', ORIGIN);
    const item = super.paint(proposal, size);
    if (!item || !carried) return item;
    return group(size, [shifted(child(item), animator.playMove(this, carried))]);
  }
}

/**
 * Animates the changes to the view, and to the modifiers before this one, that come with a new
 * `value`. It beats `withAnimation`, and `null` turns animation off for them.
 * @example <Circle modifiers={[frame({ width: size, height: size }), animation(Animation.bouncy(), size)]} />
 */
export const animation = defineModifier(
  'animation',
  (chain, curve: Animation | null, value: unknown) => {
    chain.wrap(AnimationLayer, { animation: checkAnimation(curve, chain.check), value });
  },
);
