import { InputLayer, type GesturePart, type Precedence } from '../../renderer/input/index.js';
import { findSpace, missingSpaceError } from '../../renderer/layout/index.js';
import {
  show,
  type Check,
  type Proposal,
  type Size,
  received,
} from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';

declare const gestureBrand: unique symbol;

/** What `tapGesture`, `dragGesture` and their kin make. `gesture` gives it to a view. */
export interface Gesture {
  readonly [gestureBrand]: true;
}

/** Like a modifier, it acts when it meets its view, so that errors can name both. */
class GestureDefinition implements Gesture {
  declare readonly [gestureBrand]: true;

  constructor(readonly build: (check: Check) => readonly GesturePart[]) {}
}

export const defineGesture = <Options>(build: (check: Check) => GesturePart<Options>): Gesture =>
  new GestureDefinition((check) => [build(check)]);

function partsOf(given: Gesture, check: Check): readonly GesturePart[] {
  const value = received(given);
  if (value instanceof GestureDefinition) return value.build(check);
  throw check.error(
    `the gesture is ${show(value)}`,
    'Pass one such as dragGesture({ onChanged }).',
  );
}

export const optionalHandler = <T>(name: string, handler: T | undefined, check: Check) =>
  handler === undefined ? undefined : check.callback(name, handler);

class GestureLayer extends InputLayer {
  protected override paint(proposal: Proposal, size: Size) {
    for (const { space } of this.parts) {
      if (space && !findSpace(this, space)) throw missingSpaceError(space, this.check);
    }
    return super.paint(proposal, size);
  }
}

export function attachGesture(chain: Chain, value: Gesture, precedence: Precedence): void {
  chain.wrap(GestureLayer, { parts: partsOf(value, chain.check), precedence });
}

/**
 * Gives the view a gesture. Those of the views inside, and of earlier modifiers, come first.
 * @example gesture(dragGesture({ onChanged: ({ translation }) => setShift(translation) }))
 */
export const gesture = defineModifier('gesture', (chain, value: Gesture) =>
  attachGesture(chain, value, 'normal'),
);

/**
 * Gives the view a gesture that comes before those inside it.
 * @example highPriorityGesture(tapGesture({ onEnded: select }))
 */
export const highPriorityGesture = defineModifier('highPriorityGesture', (chain, value: Gesture) =>
  attachGesture(chain, value, 'high'),
);

/**
 * Gives the view a gesture that neither stops any other nor is stopped by one.
 * @example simultaneousGesture(tapGesture({ onEnded: countTap }))
 */
export const simultaneousGesture = defineModifier('simultaneousGesture', (chain, value: Gesture) =>
  attachGesture(chain, value, 'simultaneous'),
);

/**
 * Makes one gesture of several that can all happen at once.
 * @example simultaneously(magnifyGesture({ onChanged: zoom }), rotateGesture({ onChanged: turn }))
 */
export const simultaneously = (...gestures: Gesture[]): Gesture =>
  new GestureDefinition((check) => gestures.flatMap((each) => partsOf(each, check)));

/**
 * Makes one gesture of several, of which only one can happen. Earlier ones come first.
 * @example exclusively(tapGesture({ count: 2, onEnded: open }), tapGesture({ onEnded: select }))
 */
export const exclusively = (...gestures: Gesture[]): Gesture =>
  new GestureDefinition((check) => {
    const parts: GesturePart[] = [];
    for (const each of gestures) {
      const earlier = [...parts.keys()];
      for (const part of partsOf(each, check)) {
        const distances = earlier.map((index) => parts.length - index);
        parts.push({ ...part, excludes: [...(part.excludes ?? []), ...distances] });
      }
    }
    return parts;
  });

/**
 * Makes one gesture of several, each of which can happen only once the one before it has succeeded.
 * A drag that follows a long press begins at once, with the same finger, and a scroll view leaves it alone.
 * @example gesture(sequenced(longPressGesture(), dragGesture({ onChanged: ({ translation }) => setShift(translation) })))
 */
export const sequenced = (...gestures: Gesture[]): Gesture =>
  new GestureDefinition((check) => {
    const parts: GesturePart[] = [];
    let ends: number[] = [];
    for (const each of gestures) {
      const start = parts.length;
      for (const part of partsOf(each, check)) {
        const index = parts.length;
        parts.push(
          part.follows || start === 0 ? part : { ...part, follows: ends.map((end) => index - end) },
        );
      }
      const followed = parts.flatMap(({ follows = [] }, index) =>
        follows.map((distance) => index - distance),
      );
      ends = [...parts.keys()].filter((index) => index >= start && !followed.includes(index));
    }
    return parts;
  });
