import type { Animator } from '../animation/index.js';
import type { Fiber, Proposal } from '../values/index.js';
import type { Layer } from './layer.js';
import type { Backlog } from './long-list/backlog.js';
import type { ViewChanges } from './view-changes.js';

/** What a layer knows of the view that it belongs to. */
export interface LayerOwner {
  readonly tree: LayerTree;
  readonly parent: LayerOwner | undefined;
  readonly fiber?: Fiber | undefined;
  /** The view's own layer, and that of its last modifier. */
  readonly base: Layer;
  readonly outermost: Layer;
  /** The layer that lays this view out. */
  readonly container: Layer | undefined;
  /** The views that take part in this one's layout, those within rows and sections included. */
  readonly subviews: readonly Layer[];
  /** The one subview, if there is exactly one. */
  readonly soleSubview: Layer | undefined;
  /** The children that are shown and are not inside a modifier: views, rows and sections. */
  members(): LayerOwner[];
  /** The view inside a modifier. */
  slot(name: string | undefined): Layer | undefined;
  /** Drops all that was measured in here, for a change that reaches views from above. */
  forgetSubtree(): void;
}

/** What all the layers of one Host share. */
export interface LayerTree {
  readonly rootLayer: Layer;
  readonly proposal: Proposal;
  readonly animator: Animator;
  readonly backlog: Backlog;
  readonly viewChanges: ViewChanges;
  /** Counts changes to layout. What was worked out under an earlier number may be out of date. */
  revision: number;
  /** Whether anything changed that is not on the screen yet. */
  isDirty: boolean;
  /** Asks for a frame with React's next commit, if anything has changed. */
  requestFrame(): void;
  /** Makes a frame at once. */
  refresh(): void;
  /** Notes an error from a user's code that ran for a view, until React can be told. */
  fail(view: LayerOwner, error: unknown): void;
}
