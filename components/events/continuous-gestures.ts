import {
  DragRecognizer,
  MagnifyRecognizer,
  RotateRecognizer,
  TouchGuard,
  WheelPinch,
  type ContinuousHandlers,
  type DragSettings,
  type DragValue,
  type GesturePart,
  type MagnifyValue,
  type RotateValue,
} from '../../renderer/input/index.js';
import { checkSpace, type CoordinateSpace } from '../../renderer/layout/index.js';
import type { Axis, Check } from '../../renderer/values/index.js';
import { defineGesture, optionalHandler, type Gesture } from './gesture.js';

export interface DragGestureOptions extends ContinuousHandlers<DragValue> {
  /**
   * How far the pointer must move on the screen before the drag begins.
   * @default 10, or 0 after another gesture in `sequenced` unless it has an `axis`
   */
  minimumDistance?: number;
  /**
   * What locations are measured in, as it lay when the pointer went down.
   * @default 'local'
   */
  coordinateSpace?: CoordinateSpace;
  /**
   * The way that the pointer must set off. The other way is left to scrolling and to other drags.
   * @default either way
   */
  axis?: Axis;
}

export interface MagnifyGestureOptions extends ContinuousHandlers<MagnifyValue> {
  /**
   * How far the magnification must differ from 1 before the gesture begins.
   * @default 0.01
   */
  minimumScaleDelta?: number;
}

export interface RotateGestureOptions extends ContinuousHandlers<RotateValue> {
  /**
   * How many degrees the fingers must turn before the gesture begins.
   * @default 1
   */
  minimumAngleDelta?: number;
}

const handlersOf = <Value>({ onChanged, onEnded }: ContinuousHandlers<Value>, check: Check) => ({
  onChanged: optionalHandler('onChanged', onChanged, check),
  onEnded: optionalHandler('onEnded', onEnded, check),
});

/**
 * A finger, pen or mouse that moves while it is down.
 * @example gesture(dragGesture({ onChanged: ({ translation }) => setShift(translation) }))
 */
export const dragGesture = (options: DragGestureOptions = {}): Gesture =>
  defineGesture((check) => {
    check.options(options, ['minimumDistance', 'coordinateSpace', 'axis', 'onChanged', 'onEnded']);
    const { minimumDistance, coordinateSpace = 'local', axis } = options;
    if (axis !== undefined) check.oneOf('axis', axis, ['horizontal', 'vertical']);
    return {
      kind: 'drag',
      Recognizer: DragRecognizer,
      trackers: [TouchGuard],
      space: checkSpace(coordinateSpace, check),
      options: {
        minimumDistance: check.length('minimumDistance', minimumDistance),
        axis,
        ...handlersOf(options, check),
      },
    };
  });

/**
 * A pinch, with two fingers on the view or on a trackpad. The wheel does it with Control held.
 * @example gesture(magnifyGesture({ onChanged: ({ magnification }) => setZoom(magnification) }))
 */
export const magnifyGesture = (options: MagnifyGestureOptions = {}): Gesture =>
  defineGesture((check) => {
    check.options(options, ['minimumScaleDelta', 'onChanged', 'onEnded']);
    const minimumDelta = check.length('minimumScaleDelta', options.minimumScaleDelta) ?? 0.01;
    return {
      kind: 'pinch',
      Recognizer: MagnifyRecognizer,
      trackers: [TouchGuard, WheelPinch],
      options: { minimumDelta, ...handlersOf(options, check) },
    };
  });

/**
 * Two fingers that turn on the view.
 * @example gesture(rotateGesture({ onChanged: ({ rotation }) => setAngle(rotation) }))
 */
export const rotateGesture = (options: RotateGestureOptions = {}): Gesture =>
  defineGesture((check) => {
    check.options(options, ['minimumAngleDelta', 'onChanged', 'onEnded']);
    const minimumDelta = check.length('minimumAngleDelta', options.minimumAngleDelta) ?? 1;
    return {
      kind: 'pinch',
      Recognizer: RotateRecognizer,
      trackers: [TouchGuard],
      options: { minimumDelta, ...handlersOf(options, check) },
    };
  });

/** A drag along one axis, for Quoin's own views. It is measured in the Host, since it moves its view. */
export const dragPart = (
  axis: Axis,
  settings: Partial<DragSettings>,
): GesturePart<DragSettings> => ({
  kind: 'drag',
  Recognizer: DragRecognizer,
  trackers: [TouchGuard],
  space: 'global',
  options: { minimumDistance: 10, axis, ...settings },
});
