import type { ReactNode } from 'react';
import type { Frame } from '../../renderer/display/index.js';
import { describeLayers } from '../../renderer/layout/index.js';
import { withoutWaiting } from '../../renderer/reconciler/index.js';
import { Check, type Point, type Rect, type Size } from '../../renderer/values/index.js';
import { acting } from '../acting.js';
import { HeadlessRoot } from '../headless-root.js';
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

const synchronously = <T>(work: () => T): T => withoutWaiting(() => acting(work));

/**
 * Lays a view out with no DOM. An error that no boundary catches is thrown from here.
 * @example
 * const { frame } = layout(<Text modifiers={[testID('title')]}>Hello</Text>, { width: 320 });
 * expect(frame('title').width).toBeLessThan(320);
 */
export function layout(element: ReactNode, options: LayoutOptions = {}): LayoutResult {
  const check = new Check('layout()');
  const { width, height, scale = 1 } = check.options(options, ['width', 'height', 'scale']);
  const proposal = { width: check.limit('width', width), height: check.limit('height', height) };
  const root = new HeadlessRoot(proposal, scale, { onRefresh: () => settle() });
  const { tree } = root;
  tree.animator.isUnseen = true;
  const settle = (change?: () => void): Frame => synchronously(() => root.settle(change));
  const settled = () => {
    settle();
    return tree.rootLayer;
  };
  const rerender = (next: ReactNode) => void synchronously(() => root.render(next));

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
