import { TapRecognizer, type TapSettings } from '../../renderer/input/index.js';
import { checkSpace, type CoordinateSpace } from '../../renderer/layout/index.js';
import { show, type Check, type Point } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { attachGesture, defineGesture, optionalHandler, type Gesture } from './gesture.js';

export interface TapOptions {
  /**
   * How many taps in a row it takes.
   * @default 1
   */
  count?: number;
  /**
   * What the location is measured in, from its top leading corner.
   * @default 'local'
   */
  coordinateSpace?: CoordinateSpace;
}

export interface TapGestureOptions extends TapOptions {
  /** Called with the location of the last tap. */
  onEnded?: (location: Point) => void;
}

const OPTIONS = ['count', 'coordinateSpace'] as const;

function tapPart(options: TapOptions, onEnded: TapSettings['onEnded'], check: Check) {
  const { count = 1, coordinateSpace = 'local' } = options;
  if (!Number.isInteger(count) || count < 1) {
    throw check.error(`count is ${show(count)}`, 'Pass a whole number of 1 or more.');
  }
  const space = checkSpace(coordinateSpace, check);
  return { kind: 'tap', Recognizer: TapRecognizer, options: { count, onEnded }, space } as const;
}

/**
 * One or more taps or clicks, as a value to compose.
 * @example simultaneousGesture(tapGesture({ count: 2, onEnded: zoomIn }))
 */
export const tapGesture = (options: TapGestureOptions = {}): Gesture =>
  defineGesture<TapSettings>((check) => {
    const { onEnded } = check.options(options, [...OPTIONS, 'onEnded']);
    return tapPart(options, optionalHandler('onEnded', onEnded, check), check);
  });

/**
 * Calls a handler when something that the view paints is tapped or clicked. The keyboard cannot
 * reach it: for that, use a Button.
 * @example <Circle modifiers={[onTapGesture(({ x, y }) => mark(x, y))]} />
 * @example onTapGesture(zoomIn, { count: 2 })
 */
export const onTapGesture = defineModifier(
  'onTapGesture',
  (chain, handler: (location: Point) => void, options: TapOptions = {}) => {
    const tap = defineGesture<TapSettings>((check) =>
      tapPart(check.options(options, OPTIONS), check.callback('the handler', handler), check),
    );
    attachGesture(chain, tap, 'normal');
  },
);
