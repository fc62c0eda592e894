import { checkAnimation, type Animation } from '../../renderer/animation/index.js';
import {
  OffsetLayer,
  transitionKey,
  type Effect,
  type UnitPoint,
} from '../../renderer/layout/index.js';
import { show, type Edge, type Point, type Size, received } from '../../renderer/values/index.js';
import { applyWithoutView, type Chain } from '../core/chain.js';
import { defineModifier, type Modifiers } from '../core/modifier.js';
import { scaleEffect } from '../effects/transforms.js';
import { opacity } from '../effects/visibility.js';
import { offset } from '../frames/offset.js';

/** The modifiers of a view that is away, and the same ones with the values of a view that is there. */
export interface TransitionModifiers {
  active: Modifiers;
  identity: Modifiers;
}

const DIRECTIONS = {
  top: { x: 0, y: -1 },
  leading: { x: -1, y: 0 },
  bottom: { x: 0, y: 1 },
  trailing: { x: 1, y: 0 },
};

/** Moves a view by a share of its own size. */
class ShiftLayer extends OffsetLayer<Point> {
  protected offsetFor({ x, y }: Point, { width, height }: Size): Point {
    return { x: x * width, y: y * height };
  }
}

const shift = defineModifier('move', (chain, edge: Edge, share: number) => {
  const { x, y } = chain.check.lookUp('the edge', edge, DIRECTIONS);
  chain.wrap(ShiftLayer, { x: x * share, y: y * share });
});

const join = (a: TransitionModifiers, b: TransitionModifiers): TransitionModifiers => ({
  active: [a.active, b.active],
  identity: [a.identity, b.identity],
});

/**
 * How a view comes and goes in an animated change.
 * @example Transition.move('bottom').combined(Transition.opacity)
 */
export class Transition {
  /** @internal */
  constructor(
    /** @internal */
    readonly insertion: TransitionModifiers,
    /** @internal */
    readonly removal = insertion,
    /** @internal */
    readonly ownAnimation?: Animation,
  ) {}

  /** Comes and goes at once. */
  static get identity(): Transition {
    return new Transition({ active: [], identity: [] });
  }

  /** Fades. It is the default. */
  static get opacity(): Transition {
    return new Transition({ active: [opacity(0)], identity: [opacity(1)] });
  }

  /** Comes from the leading edge, and leaves by the trailing one. */
  static get slide(): Transition {
    return Transition.asymmetric({
      insertion: Transition.move('leading'),
      removal: Transition.move('trailing'),
    });
  }

  /** Grows from a scale, 0 by default, about an anchor, the centre by default. */
  static scale(from = 0, options: { anchor?: UnitPoint } = {}): Transition {
    return new Transition({
      active: [scaleEffect(from, options)],
      identity: [scaleEffect(1, options)],
    });
  }

  /** Moves by the view's own length, from and to an edge. */
  static move(edge: Edge): Transition {
    return new Transition({ active: [shift(edge, 1)], identity: [shift(edge, 0)] });
  }

  static offset(amount: Partial<Point>): Transition {
    return new Transition({ active: [offset(amount)], identity: [offset({})] });
  }

  /**
   * Moves between two values of any modifiers that only draw.
   * @example Transition.modifier({ active: [blur(10)], identity: [blur(0)] })
   */
  static modifier(modifiers: TransitionModifiers): Transition {
    return new Transition(modifiers);
  }

  static asymmetric({
    insertion,
    removal,
  }: {
    insertion: Transition;
    removal: Transition;
  }): Transition {
    return new Transition(
      insertion.insertion,
      removal.removal,
      insertion.ownAnimation ?? removal.ownAnimation,
    );
  }

  /** Both at once. */
  combined(other: Transition): Transition {
    const { insertion, removal, ownAnimation = other.ownAnimation } = this;
    return new Transition(
      join(insertion, other.insertion),
      join(removal, other.removal),
      ownAnimation,
    );
  }

  /** Runs with this animation, whether or not the change itself is animated. */
  animation(animation: Animation): Transition {
    return new Transition(this.insertion, this.removal, animation);
  }
}

function toEffect(modifiers: TransitionModifiers, { environment, check }: Chain): Effect {
  const linksOf = (list: Modifiers) =>
    applyWithoutView(environment, list, check).links.filter((link) => link !== undefined);
  const [active, identity] = [linksOf(modifiers.active), linksOf(modifiers.identity)];
  const [from, to] = [active, identity].map((links) => links.map(({ name }) => name).join(', '));
  if (from !== to) {
    const remedy = 'List the same modifiers in both, in one order.';
    throw check.error(`active is [${from ?? ''}], but identity is [${to ?? ''}]`, remedy);
  }
  const holder = active.find(({ slot }) => slot !== undefined);
  if (!holder) return { active, identity };
  throw check.error(
    `${holder.name}() holds a view`,
    'Use only modifiers that take numbers and colours.',
  );
}

/**
 * Sets how the view comes and goes when an animated change inserts or removes it. A removed view
 * is painted until that is over, but takes no room and no input.
 * @example isOpen && <Text modifiers={[transition(Transition.slide)]}>Details</Text>
 */
export const transition = defineModifier('transition', (chain, given: Transition) => {
  const value = received(given);
  if (!(value instanceof Transition)) {
    throw chain.check.error(
      `the transition is ${show(value)}`,
      'Pass one such as Transition.opacity.',
    );
  }
  chain.carry(transitionKey, {
    insertion: toEffect(value.insertion, chain),
    removal: toEffect(value.removal, chain),
    animation: checkAnimation(value.ownAnimation ?? null, chain.check) ?? undefined,
  });
});
