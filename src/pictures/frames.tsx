import { Suspense, useLayoutEffect, type ReactElement } from 'react';
import { modifier, type Modifiers } from '../../components/core/modifier.js';
import { type Frame } from '../../renderer/display/index.js';
import { Layer } from '../../renderer/layout/index.js';
import { keyOfElement, LONGEST_SIDE, shownAt } from '../../renderer/paint/index.js';
import { atRest, damagedFilesIn, itemsIn } from '../../renderer/picture/index.js';
import { loadEngineForPicture } from '../../renderer/reconciler/index.js';
import { fontChanges, hasBrowserShaper } from '../../renderer/text/index.js';
import { NO_PAGE, type Page } from '../../renderer/tree/index.js';
import {
  Check,
  isStillKey,
  nodeModule,
  ORIGIN,
  paletteKey,
  rectAt,
  show,
  type Proposal,
} from '../../renderer/values/index.js';
import { acting } from '../acting.js';
import { HeadlessRoot } from '../headless-root.js';
import { PageColors } from '../host/page-colors.js';
import { toPictureSize } from './size.js';

/** How often views may change after they were laid out, and the seconds for which they may be suspended or load images. */
const MOST_ROUNDS = 100;
const SUSPENSE_PATIENCE = 5;
const IMAGE_PATIENCE = 30;

/** React may take a task for effects, one to plan a render, and one for that. */
const TASKS_TO_CHANGE = 3;

/** A lazy container that is far too long for a picture must not build all its rows to find that out. */
const LARGEST_PAGE: Page = {
  ...NO_PAGE,
  visibleRect: () => rectAt(ORIGIN, { width: LONGEST_SIDE, height: LONGEST_SIDE }),
};

/** A root in which time stands still. */
export function stillRoot(proposal: Proposal, scale: number, modifiers: Modifiers): HeadlessRoot {
  const still = modifier('picture', (chain) => chain.inherit(isStillKey, true));
  const root = new HeadlessRoot(proposal, scale, {
    page: LARGEST_PAGE,
    modifiers: [still, modifiers],
  });
  root.tree.animator.isStill = true;
  return root;
}

/** Lets React and the Hosts catch up. Unlike an animation frame, it comes in a hidden tab too. */
const nextTask = () =>
  new Promise<void>((resolve) =>
    (nodeModule('node:timers')?.setImmediate ?? setTimeout)(() => resolve()),
  );

/** Resolves to whether something happened within some seconds. */
async function inTime(event: Promise<unknown>, seconds: number): Promise<boolean> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<boolean>(
    (resolve) => (timer = setTimeout(resolve, seconds * 1000, false)),
  );
  return Promise.race([event.then(() => true), late]).finally(() => clearTimeout(timer));
}

/** Reads frames until one waits for no font and no image, and is not out of date at once. */
async function whenComplete(
  read: () => Frame,
  isOutdated: () => boolean,
  check: Check,
): Promise<Frame> {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { revision } = fontChanges;
    const frame = read();
    const arrivals = [...itemsIn(frame.item)].flatMap((item) =>
      item.kind === 'image' ? (item.arrival ?? []) : [],
    );
    if (arrivals.length > 0 && !(await inTime(Promise.all(arrivals), IMAGE_PATIENCE)))
      throw check.error(
        `an image has not loaded after ${IMAGE_PATIENCE} s`,
        'Check its server, or pass its bytes.',
      );
    await loadEngineForPicture();
    for (let task = 0; task < TASKS_TO_CHANGE && !isOutdated(); task++) await nextTask();
    if (arrivals.length === 0 && revision === fontChanges.revision && !isOutdated()) return frame;
  }
  throw check.error(
    `the view never settles: it still changed after ${MOST_ROUNDS} rounds`,
    'Make sure that no effect sets state for ever.',
  );
}

function Suspended({
  onSuspend,
}: {
  onSuspend: (resumption: Promise<void> | undefined) => void;
}): null {
  useLayoutEffect(() => {
    let resume: () => void;
    onSuspend(new Promise((resolve) => (resume = resolve)));
    return () => {
      onSuspend(undefined);
      resume();
    };
  }, [onSuspend]);
  return null;
}

/** Lays a view out on no page. */
export async function frameOfView(
  view: ReactElement,
  { proposal, scale }: ReturnType<typeof toPictureSize>,
  format: 'png' | 'svg' | 'pdf',
  check: Check,
): Promise<Frame> {
  const colors = hasBrowserShaper() ? new PageColors(document.body) : undefined;
  const palette = colors?.read();
  const fromPage = palette && modifier('page', (chain) => chain.inherit(paletteKey, palette));
  // A browser reads images by itself, so a page does not download this.
  const files = fromPage ? undefined : await import('./file-load.js');
  const root = stillRoot(proposal, scale, [fromPage, files?.loadingImages(files.loadInTime)]);
  const suspension: { end?: Promise<void> | undefined } = {};
  const fallback = <Suspended onSuspend={(end) => void (suspension.end = end)} />;
  try {
    acting(() => root.render(<Suspense fallback={fallback}>{view}</Suspense>));
    for (;;) {
      const frame = await whenComplete(
        () => acting(() => root.settle()),
        () => root.tree.isDirty,
        check,
      );
      if (!suspension.end) {
        const still = atRest(frame);
        if (!files) return still;
        // Only decoding finds some damage, and a failure view needs another layout.
        const damaged = await damagedFilesIn(still, scale, format === 'svg');
        if (!damaged.map(files.failAsDamaged).includes(true)) return still;
      } else if (!(await inTime(suspension.end, SUSPENSE_PATIENCE)))
        throw check.error(
          `the view is still suspended after ${SUSPENSE_PATIENCE} s`,
          'Load its data first, and pass that in.',
        );
    }
  } finally {
    acting(() => root.unmount());
    colors?.dispose();
  }
}

export function frameOfElement(target: unknown, { width, height }: Proposal, check: Check): Frame {
  const isElement = (target as Partial<Element> | null)?.tagName !== undefined;
  if (isElement && (width ?? height) !== undefined)
    throw check.error('an element on the page has its size already', 'Leave out width and height.');
  const frame = isElement ? shownAt(target as Element) : undefined;
  if (frame) return frame;
  throw check.error(
    isElement ? 'the element shows no view' : `the target is ${show(target)}`,
    'Pass the element of a mounted <Host>, an element inside one, or a view.',
  );
}

/** Whether an element's Host has yet to paint what is far out of sight. */
function hasBacklog(target: Element | null): boolean {
  const key = target?.isConnected ? keyOfElement(target) : undefined;
  return key instanceof Layer && !key.node.tree.backlog.isEmpty;
}

export async function completeFrameOf(
  target: Element,
  proposal: Proposal,
  check: Check,
): Promise<Frame> {
  do await nextTask();
  while (hasBacklog(target));
  return whenComplete(
    () => frameOfElement(target, proposal, check),
    () => false,
    check,
  );
}
