import type { ReactNode } from 'react';
import { environment } from '../../components/data/environment.js';
import type { Frame } from '../../renderer/display/items.js';
import { Environment } from '../../renderer/environment/environment.js';
import { describeLayers } from '../../renderer/layout/describe.js';
import { withoutWaiting } from '../../renderer/reconciler/priority.js';
import { flushUpdates } from '../../renderer/reconciler/react-root.js';
import { Root } from '../../renderer/root.js';
import { Check } from '../../renderer/values/check.js';
import type { Point, Rect, Size } from '../../renderer/values/geometry.js';
import { RootScope } from '../root-scope.js';
import { acting } from './acting.js';
import { findFrame, findLines, findScrollView } from './queries.js';
import { scrollTo } from './scroll.js';

export interface LayoutOptions {
  /** The proposed width. Left out, the view takes its ideal one. */
  width?: number;
  /** The proposed height. Left out, the view takes its ideal one. */
  height?: number;
  /**
   * Device pixels in a point.
   * @default 1
   */
  scale?: number;
}

/** A mounted view. Whatever is read from it is current and fully settled. */
export interface LayoutResult {
  readonly size: Size;
  /** The unrounded frame of the view with this `testID`, with the root at the origin, as it is
   * shown at this moment of any animation. */
  frame(id: string): Rect;
  /** The lines of the Text with this `testID`, as they read on the screen. */
  lines(id: string): string[];
  /** Scrolls the scroll view with this `testID` to an offset, as a user would. */
  scroll(id: string, offset: Partial<Point>): void;
  /** Each layer's proposal, answer and position, a line each. */
  describe(): string;
  rerender(element: ReactNode): void;
  unmount(): void;
}

const nothing = () => undefined;

const synchronously = <T,>(work: () => T): T => withoutWaiting(() => acting(work));

/**
 * Lays a view out with no DOM. An error that no boundary catches is thrown from here.
 * @example
 * const { frame } = layout(<Text modifiers={[testID('title')]}>Hello</Text>, { width: 320 });
 * expect(frame('title').width).toBeLessThan(320);
 */
export function layout(element: ReactNode, options: LayoutOptions = {}): LayoutResult {
  const check = new Check('layout()');
  const { width, height, scale = 1 } = check.options(options, ['width', 'height', 'scale']);
  const errors: unknown[] = [];
  let isSettling = false;
  const root = new Root({
    isStrict: false,
    identifierPrefix: '',
    page: { focusedNode: nothing, visibleRect: nothing },
    // Whatever is read settles first.
    onDirty: nothing,
    onTransaction: nothing,
    onRefresh() {
      if (!isSettling) settle();
    },
    onError: (error) => errors.push(error),
  });
  const { tree } = root;
  tree.propose({ width: check.limit('width', width), height: check.limit('height', height) });
  const base = new Environment();

  const settle = (change: () => void = nothing): Frame =>
    synchronously(() => {
      isSettling = true;
      try {
        flushUpdates(change);
        while (errors.length === 0) {
          const frame = root.notify() ? undefined : root.finish();
          if (frame) return frame;
        }
        throw errors.splice(0)[0];
      } finally {
        isSettling = false;
      }
    });
  const settled = () => {
    settle();
    return tree.rootLayer;
  };
  const rerender = (next: ReactNode) => {
    const scoped = (
      <RootScope base={base} modifiers={[environment('displayScale', scale)]}>
        {next}
      </RootScope>
    );
    settle(() => root.render(scoped));
  };

  rerender(element);
  return {
    get size() {
      const { size } = settle();
      return { width: size.width, height: size.height };
    },
    frame: (id) => findFrame(settled(), id),
    lines: (id) => findLines(settled(), id),
    scroll(id, offset) {
      const scroller = findScrollView(settled(), id);
      for (const phase of ['interacting', 'idle'] as const)
        settle(() => scrollTo(scroller, offset, phase));
    },
    describe: () =>
      settled()
        .placements(tree.proposal)
        .flatMap((placement) => describeLayers(placement))
        .join('\n'),
    rerender,
    unmount: () => synchronously(() => root.unmount()),
  };
}
