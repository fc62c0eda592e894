import type { ReactNode } from 'react';
import type { Transaction } from '../animation/index.js';
import type { Frame } from '../display/index.js';
import { findObservers, type Layer, type Notice } from '../layout/index.js';
import { fontChanges } from '../text/index.js';
import { refuseIfTooDeep, Tree, type TreeOwner } from '../tree/index.js';
import { awaitedDownloads } from '../values/index.js';
import { flushUpdates, isPrerendering, ReactRoot, type ReactRootOptions } from './react-root.js';
import { runWaiting, takePart, type Participant } from './transactions.js';

/** How often React may be told of a new layout before one frame is painted. */
const MOST_PASSES = 1000;

/** How often layers may adjust to their surroundings within one pass. Each round settles one level. */
const MOST_ADJUSTMENTS = 100;

export type RootOptions = ReactRootOptions & TreeOwner;

/** Takes elements to frames: React, layout, and React again until no observer sets state. */
export class Root implements Participant {
  readonly tree: Tree;
  private readonly react: ReactRoot;
  private observed = new Set<Layer>();
  private fontRevision = fontChanges.revision;
  private passes = 0;
  /** Those of a layout that lacked some code or font. A later one about the same layer replaces each. */
  private undelivered: Notice[] = [];
  /** Whether the open transaction ends before React hears of the layout that it led to. */
  private isBrief = false;
  /** Nothing is animated on a server, and a weak reference would keep each root until the task ends. */
  private readonly stopTakingPart = isPrerendering() ? undefined : takePart(this);

  constructor(private readonly options: RootOptions) {
    this.tree = new Tree(options);
    this.react = new ReactRoot(this.tree, options);
  }

  render(element: ReactNode): void {
    this.react.render(element);
  }

  /** Lays out, and tells React what it wants to know. Returns whether there was anything to tell. */
  notify(): boolean {
    const { animator, rootLayer } = this.tree;
    if (runWaiting()) return true;
    if (refuseIfTooDeep(this.tree.root)) {
      flushUpdates(() => this.tree.raiseFailures());
      return true;
    }
    this.followFonts();
    animator.advance({ keepsLoops: !this.tree.isDirty });
    if (this.isBrief) this.endTransaction();
    const notices = this.collectNotices();
    for (const deliver of animator.takeCompletions()) {
      notices.push({ layer: rootLayer, subject: 'a completion of withAnimation()', deliver });
    }
    if (notices.length === 0 && !this.tree.hasFailures) return false;
    if (animator.needsStartingPoint) this.recordStartValues();
    if (++this.passes > MOST_PASSES) this.cutOff(notices);
    else flushUpdates(() => this.deliver(notices));
    return true;
  }

  /** Makes the frame once `notify` has nothing to tell. If drawing fails, there is more to tell. */
  finish(): Frame | undefined {
    const { tree } = this;
    const frame = this.draw();
    if (tree.hasFailures) return undefined;
    for (const layer of this.observed) layer.observer?.settle?.();
    tree.viewChanges.endFrame();
    tree.animator.endFrame();
    this.passes = 0;
    tree.isDirty = false;
    return frame;
  }

  enter(transaction: Transaction): void {
    const { tree } = this;
    if (tree.isDirty) tree.refresh();
    // What readers and preferences then change belongs to the same animation. But not while an
    // earlier layout is still settling, nor if it would repeat for ever.
    this.isBrief = tree.isDirty || transaction.animation?.curve.duration === Infinity;
    if (tree.isDirty) this.recordStartValues();
    tree.animator.begin(transaction);
  }

  leave(transaction: Transaction): void {
    if (this.isBrief || !this.tree.isDirty) this.endTransaction();
    if (this.tree.isDirty) this.tree.refresh();
    this.options.onTransaction(transaction);
  }

  wake(): void {
    this.options.onDirty();
  }

  unmount(): void {
    this.stopTakingPart?.();
    this.tree.animator.dispose();
    this.render(null);
    this.deliver(this.observe());
  }

  private draw(): Frame {
    const { rootLayer, proposal, backlog, animator, isDirty } = this.tree;
    backlog.wake(isDirty);
    let item = rootLayer.display(proposal);
    if (animator.takeBackMoves()) item = rootLayer.display(proposal);
    return { size: rootLayer.size(proposal), item };
  }

  /** A dry run of painting, so that each layer notes its values and starts its animations. */
  private recordStartValues(): void {
    if (refuseIfTooDeep(this.tree.root)) return;
    this.tree.animator.advance();
    this.adjustAll();
    this.draw();
    this.tree.viewChanges.inserted.clear();
    this.tree.animator.needsStartingPoint = false;
  }

  private endTransaction(): void {
    this.isBrief = false;
    if (this.tree.isDirty) this.recordStartValues();
    this.tree.animator.close();
  }

  private followFonts(): void {
    if (this.fontRevision === fontChanges.revision) return;
    this.fontRevision = fontChanges.revision;
    this.tree.root.forgetSubtree();
    this.tree.revision++;
  }

  private adjustAll(): Set<Layer> {
    for (let round = 1; ; round++) {
      const observed = findObservers(this.tree.rootLayer);
      const restless = adjust(observed);
      if (!restless) return observed;
      if (round < MOST_ADJUSTMENTS) continue;
      restless.check.warn(
        'adjustments',
        `it still changed after ${MOST_ADJUSTMENTS} rounds of fitting to the views around it`,
        'Give a view around it a frame that does not depend on it.',
      );
      return findObservers(this.tree.rootLayer);
    }
  }

  /** React is told nothing of a layout that is wrong for lack of a download. */
  private collectNotices(): Notice[] {
    const fresh = this.observe();
    const earlier = this.undelivered.filter(
      ({ layer }) => !fresh.some((each) => each.layer === layer),
    );
    const notices = [...earlier, ...fresh];
    const mustWait = awaitedDownloads.pending.size > 0 && this.tree.page.element !== undefined;
    this.undelivered = mustWait ? notices : [];
    return mustWait ? [] : notices;
  }

  private observe(): Notice[] {
    const before = this.observed;
    const observed = (this.observed = this.adjustAll());
    const gone = [...before].filter((layer) => !observed.has(layer));
    return [
      ...gone.map((layer) => guarded(layer, () => layer.observer?.retire?.())),
      ...[...observed].map((layer) => guarded(layer, () => layer.observer?.observe?.())),
    ].filter((notice) => notice !== undefined);
  }

  private deliver(notices: readonly Notice[]): void {
    for (const notice of notices) guarded(notice.layer, () => notice.deliver());
    this.tree.raiseFailures();
  }

  private cutOff(notices: readonly Notice[]): void {
    this.passes = 0;
    const subjects = [...new Set(notices.map(({ subject }) => subject))];
    const layer = notices[0]?.layer ?? this.tree.rootLayer;
    const error = layer.check.error(
      `layout never settles: after ${MOST_PASSES} passes, ${subjects.join(' and ')} still changed`,
      'Make sure that the state set from a measurement does not change that measurement for ever.',
    );
    layer.fail(error, undefined);
    flushUpdates(() => this.tree.raiseFailures());
  }
}

/** Returns a layer that changed, if any did. */
function adjust(layers: ReadonlySet<Layer>): Layer | undefined {
  let changed: Layer | undefined;
  for (const layer of [...layers].reverse()) {
    if (guarded(layer, () => layer.observer?.adjust?.())) changed ??= layer;
  }
  return changed;
}

function guarded<T>(layer: Layer, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    layer.fail(error, undefined);
    return undefined;
  }
}
