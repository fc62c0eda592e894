import type { ReactNode } from 'react';
import { type Modifiers } from '../components/core/modifier.js';
import { environment } from '../components/environment/environment.js';
import type { Frame } from '../renderer/display/index.js';
import { flushUpdates, Root } from '../renderer/reconciler/index.js';
import { NO_PAGE, type Page, type Tree } from '../renderer/tree/index.js';
import { Environment, type Proposal } from '../renderer/values/index.js';
import { RootScope } from './root-scope.js';

const nothing = () => undefined;

interface HeadlessOptions {
  /** Is called when an animation or a scroll has a new frame to show. */
  readonly onRefresh?: () => void;
  /** Set the environment. */
  readonly modifiers?: Modifiers;
  readonly page?: Page;
  /** What the results of `useId` have in them. */
  readonly identifierPrefix?: string;
}

/** Views that are on no page. Nothing schedules their frames: whoever wants one settles them. */
export class HeadlessRoot {
  private readonly root: Root;
  private readonly base = new Environment();
  private readonly errors: unknown[] = [];
  private isSettling = false;

  private readonly modifiers: Modifiers;
  constructor(
    proposal: Proposal,
    scale: number,
    { onRefresh = nothing, modifiers, page = NO_PAGE, identifierPrefix = '' }: HeadlessOptions,
  ) {
    this.modifiers = [environment('displayScale', scale), modifiers];
    this.root = new Root({
      isStrict: false,
      identifierPrefix,
      page,
      onDirty: nothing,
      onTransaction: nothing,
      onRefresh: () => this.isSettling || onRefresh(),
      onError: ({ error }) => this.errors.push(error),
    });
    this.tree.propose(proposal);
  }

  get tree(): Tree {
    return this.root.tree;
  }

  render(views: ReactNode): Frame {
    const scoped = (
      <RootScope base={this.base} modifiers={this.modifiers}>
        {views}
      </RootScope>
    );
    return this.settle(() => this.root.render(scoped));
  }

  /** Makes a change, and returns the frame that it leads to. It throws what no boundary caught. */
  settle(change: () => void = nothing): Frame {
    this.isSettling = true;
    try {
      flushUpdates(change);
      while (this.errors.length === 0) {
        const frame = this.root.notify() ? undefined : this.root.finish();
        if (frame) return frame;
      }
      throw this.errors.splice(0)[0];
    } finally {
      this.isSettling = false;
    }
  }

  unmount(): void {
    this.root.unmount();
  }
}
