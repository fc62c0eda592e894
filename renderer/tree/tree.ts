import { Animator, type FrameLoopOwner, type Transaction } from '../animation/index.js';
import type { Item } from '../display/index.js';
import { focusManagerOf, type FocusManager } from '../interaction/index.js';
import {
  Backlog,
  IMPLICIT_COLUMN,
  ImplicitStackLayer,
  isOnScreen,
  ViewChanges,
  type Layer,
  type LayerTree,
} from '../layout/index.js';
import { Check, Environment, equal, Signal, UNSPECIFIED, type Proposal } from '../values/index.js';
import type { Page } from './page.js';
import { ViewNode } from './view-node.js';

export interface TreeOwner {
  readonly page: Page;
  /** Called before React changes views, if they are still laid out as they are shown. */
  onWillChange?(): void;
  /** Called when React has changed views, and a new frame is due. */
  onDirty(): void;
  /** Called when the engine has, by scrolling or animating. No render need come first. */
  onRefresh(): void;
  /** Called after an animated change, which may have set state outside the tree as well. */
  onTransaction(transaction: Transaction): void;
}

/** The retained views of one Host. */
export class Tree implements LayerTree, FrameLoopOwner {
  readonly root: ViewNode;
  readonly animator: Animator = new Animator(this);
  readonly backlog = new Backlog();
  readonly viewChanges = new ViewChanges();
  /** The views that present something. No lazy container may unmount their rows. */
  readonly presenters = new Set<ViewNode>();
  /** Tells that a frame has been painted in the page. */
  readonly shown = new Signal();
  proposal = UNSPECIFIED;

  revision = 0;

  isDirty = true;
  private failures = new Map<ViewNode, unknown>();

  constructor(private readonly owner: TreeOwner) {
    const view = {
      name: 'root',
      Layer: ImplicitStackLayer,
      props: IMPLICIT_COLUMN,
      environment: new Environment(),
      check: new Check('<Host>'),
    };
    this.root = new ViewNode(this, { view, chain: [] });
  }

  get rootLayer(): Layer {
    return this.root.outermost;
  }

  get page(): Page {
    return this.owner.page;
  }

  /** A tree that is in no document has none. */
  get focus(): FocusManager | undefined {
    const { element } = this.page;
    return element && focusManagerOf(element);
  }

  get hasFailures(): boolean {
    return this.failures.size > 0;
  }

  /** The display list as it is shown at this moment, which the compositor may have moved on from the last frame. */
  get shownItem(): Item | undefined {
    if (this.isDirty || !this.animator.usesCompositor) return undefined;
    if (this.animator.isPlaying) this.animator.advance();
    const item = this.rootLayer.display(this.proposal);
    this.isDirty = false;
    return item;
  }

  isOnScreen(layers: Iterable<Layer>): boolean {
    const window = this.page.visibleRect();
    return [...layers].some((layer) => isOnScreen(layer, window));
  }

  propose(proposal: Proposal): void {
    if (equal(proposal, this.proposal)) return;
    this.proposal = proposal;
    this.revision++;
  }

  willChange(): void {
    if (!this.isDirty) this.owner.onWillChange?.();
  }

  requestFrame(): void {
    if (this.isDirty) this.owner.onDirty();
  }

  refresh(): void {
    this.owner.onRefresh();
  }

  fail(node: ViewNode, error: unknown): void {
    if (!this.failures.has(node)) this.failures.set(node, error);
    this.isDirty = true;
  }

  /** Throws each error from its view's component, or from here if the view is gone. */
  raiseFailures(): void {
    const failures = this.failures;
    this.failures = new Map();
    for (const [node, error] of failures) {
      let { setState } = node.description;
      let ancestor = node;
      for (; ancestor.parent; ancestor = ancestor.parent)
        setState ??= ancestor.description.setState;
      if (!setState || ancestor !== this.root) throw error;
      setState(() => {
        throw error;
      });
    }
  }
}
