import type { ReactNode } from 'react';
import { modifier } from '../components/core/modifier.js';
import { environment } from '../components/environment/environment.js';
import type { Frame } from '../renderer/display/index.js';
import { flushUpdates, Root } from '../renderer/reconciler/index.js';
import { NO_PAGE, type Tree } from '../renderer/tree/index.js';
import { Environment, NO_PALETTE, paletteKey, type Proposal } from '../renderer/values/index.js';
import { RootScope } from './root-scope.js';

const nothing = () => undefined;

/** Views that are on no page. Nothing schedules their frames: whoever wants one settles them. */
export class HeadlessRoot {
  private readonly root: Root;
  private readonly base = new Environment();
  private readonly errors: unknown[] = [];
  private isSettling = false;

  /** `onRefresh` is called when an animation or a scroll has a new frame to show. */
  constructor(
    proposal: Proposal,
    private readonly scale: number,
    onRefresh: () => void = nothing,
    private readonly palette = NO_PALETTE,
  ) {
    this.root = new Root({
      isStrict: false,
      identifierPrefix: '',
      page: NO_PAGE,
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
    const colors = modifier('page', (chain) => chain.inherit(paletteKey, this.palette));
    const scoped = (
      <RootScope base={this.base} modifiers={[environment('displayScale', this.scale), colors]}>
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
