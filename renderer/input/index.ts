// Hit testing and gestures: from the page’s events to the layers under them.

export type { Arena } from './arena.js';
export { activate } from './activation.js';
export { callHandler } from './call-handler.js';
export { ignoreSecondClick } from './echoes.js';
export { type Tracker, type TrackerClass } from './gesture-part.js';
export type { GesturePart } from './gesture-part.js';
export { InputLayer, isEnabledKey, type InputProps, type Precedence } from './input-layer.js';
export { Input } from './input.js';
export { Action, firstControlIn, press } from './press.js';
export type { ContinuousHandlers } from './recognizers/continuous.js';
export { DragRecognizer, type DragSettings, type DragValue } from './recognizers/drag.js';
export { LiftRecognizer, type LiftSettings } from './recognizers/lift.js';
export { LongPressRecognizer, type LongPressSettings } from './recognizers/long-press.js';
export { MagnifyRecognizer, type MagnifyValue } from './recognizers/magnify.js';
export { PressRecognizer } from './recognizers/press.js';
export { RepeatRecognizer } from './recognizers/repeat.js';
export { RotateRecognizer, type RotateValue } from './recognizers/rotate.js';
export { TapRecognizer, type TapSettings } from './recognizers/tap.js';
export { ShownFrame, clientPoint, hasCoordinates, type Target } from './shown-frame.js';
export { Timer } from './timer.js';
export { HoverLayer, HoverTracker } from './trackers/hover.js';
export { TouchGuard } from './trackers/touch-guard.js';
export { WheelPinch } from './trackers/wheel-pinch.js';
