import { LongPressRecognizer, type LongPressSettings } from '../../renderer/input/index.js';
import type { Check } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { attachGesture, defineGesture, optionalHandler, type Gesture } from './gesture.js';

export interface LongPressOptions {
  /**
   * How many seconds the pointer must stay down.
   * @default 0.5
   */
  minimumDuration?: number;
  /**
   * How far it may move in that time.
   * @default 10
   */
  maximumDistance?: number;
  /** Called with `true` when it goes down, and with `false` when the press succeeds or fails. */
  onPressingChanged?: (isPressing: boolean) => void;
}

export interface LongPressGestureOptions extends LongPressOptions {
  /** Called as soon as the press has lasted long enough. */
  onEnded?: () => void;
}

const OPTIONS = ['minimumDuration', 'maximumDistance', 'onPressingChanged'] as const;

function longPressPart(given: LongPressOptions, onEnded: (() => void) | undefined, check: Check) {
  const options: LongPressSettings = {
    minimumDuration: check.length('minimumDuration', given.minimumDuration) ?? 0.5,
    maximumDistance: check.limit('maximumDistance', given.maximumDistance) ?? 10,
    onPressingChanged: optionalHandler('onPressingChanged', given.onPressingChanged, check),
    onEnded,
  };
  return { kind: 'hold', Recognizer: LongPressRecognizer, options } as const;
}

/**
 * A press that is held in place, as a value to compose.
 * @example simultaneousGesture(longPressGesture({ minimumDuration: 1, onEnded: showMenu }))
 */
export const longPressGesture = (options: LongPressGestureOptions = {}): Gesture =>
  defineGesture((check) => {
    const { onEnded } = check.options(options, [...OPTIONS, 'onEnded']);
    return longPressPart(options, optionalHandler('onEnded', onEnded, check), check);
  });

/**
 * Calls a handler once the view has been held down for long enough.
 * @example onLongPressGesture(showMenu, { onPressingChanged: setIsHeld })
 */
export const onLongPressGesture = defineModifier(
  'onLongPressGesture',
  (chain, handler: () => void, options: LongPressOptions = {}) => {
    const press = defineGesture((check) =>
      longPressPart(check.options(options, OPTIONS), check.callback('the handler', handler), check),
    );
    attachGesture(chain, press, 'normal');
  },
);
