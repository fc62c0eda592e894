import type { CoordinateSpace } from '../layout/index.js';
import type { Arena } from './arena.js';
import type { Entry, Recognizer } from './recognizer.js';
import type { ShownFrame } from './shown-frame.js';

export type GestureKind = 'tap' | 'hold' | 'drag' | 'pinch';

/** Listens to events that few views need. A Host has one only while it shows such a view. */
export interface Tracker {
  didShow?(): void;
  dispose(): void;
}

export type TrackerClass = new (shown: ShownFrame, arena: Arena) => Tracker;

/** One of the simple gestures that a gesture is composed of. */
export interface GesturePart<Options = unknown> {
  readonly kind: GestureKind;
  readonly Recognizer: new (entry: Entry) => Recognizer;
  readonly options: Options;
  readonly space?: CoordinateSpace;
  readonly trackers?: readonly TrackerClass[];
  /** Whether it leaves a mouse that goes down on text to the browser, to select with. */
  readonly yieldsToSelection?: boolean;
  /** Whether it leaves a mouse, or a finger that has rested, to a view that can be dragged to another place. */
  readonly yieldsToDragAndDrop?: boolean;
  /** Whether it goes on after a long press, as a drag does from the menu that one has opened. */
  readonly outlastsHold?: boolean;
  /** Whether it happens at once on the first tap of a double tap, and lets that go on. */
  readonly sharesFirstTap?: boolean;
  /** The earlier parts that it cannot be recognized together with, each by how far back it is. */
  readonly excludes?: readonly number[];
  /** The earlier parts of which one has to succeed first, counted in the same way. */
  readonly follows?: readonly number[];
}
