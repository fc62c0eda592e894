import { isValidElement, type ReactElement } from 'react';
import { childrenOf, type Frame, type Item } from '../renderer/display/index.js';
import { Layer } from '../renderer/layout/index.js';
import { encodeFrame, keyOfElement, shownAt } from '../renderer/paint/index.js';
import { fontChanges, hasBrowserShaper } from '../renderer/text/index.js';
import { Check, show, type Proposal } from '../renderer/values/index.js';
import { HeadlessRoot } from './headless-root.js';
import { PageColors } from './host/page-colors.js';
import { ready } from './ready.js';

export interface RenderImageOptions {
  /**
   * Pixels in a point.
   * @default 1
   */
  scale?: number;
  /** The width that a view is proposed. Left out, it takes its ideal one. */
  width?: number;
  /** The height that a view is proposed. Left out, it takes its ideal one. */
  height?: number;
}

/**
 * Makes a PNG of a Host's element, of an element inside it, or of a view that is on no page. It
 * waits for fonts and images.
 * @example const png = await renderImage(hostRef.current, { scale: 2 });
 * @example const png = await renderImage(<Ticket />, { width: 320, scale: 3 });
 */
export async function renderImage(
  target: Element | ReactElement,
  options: RenderImageOptions = {},
): Promise<Blob> {
  const check = new Check('renderImage()');
  const { scale = 1, width, height } = check.options(options, ['scale', 'width', 'height']);
  if (!(Number.isFinite(scale) && scale > 0)) {
    throw check.error(`scale is ${show(scale)}`, 'Pass a finite number above 0.');
  }
  if (!hasBrowserShaper()) throw check.error('there is no canvas here', 'Call it in a browser.');
  await ready();
  if (isValidElement(target)) {
    const proposal = {
      width: check.length('width', width),
      height: check.length('height', height),
    };
    return encodeFrame(await frameOfView(target, proposal, scale), scale, check);
  }
  if ((width ?? height) !== undefined) {
    throw check.error('an element on the page has its size already', 'Leave out width and height.');
  }
  do await nextTask();
  while (hasBacklog(target));
  return encodeFrame(await whenComplete(() => frameOfElement(target, check)), scale, check);
}

/** Whether an element's Host has yet to paint what is far out of sight. */
function hasBacklog(target: Element | null): boolean {
  const key = target?.isConnected ? keyOfElement(target) : undefined;
  return key instanceof Layer && !key.node.tree.backlog.isEmpty;
}

function frameOfElement(target: unknown, check: Check): Frame {
  const isElement = (target as Partial<Node> | null)?.nodeType === Node.ELEMENT_NODE;
  const frame = isElement ? shownAt(target as Element) : undefined;
  if (frame) return frame;
  throw check.error(
    isElement ? 'the element shows no view' : `the target is ${show(target)}`,
    'Pass the element of a mounted <Host>, an element inside one, or a view.',
  );
}

async function frameOfView(view: ReactElement, proposal: Proposal, scale: number): Promise<Frame> {
  const colors = new PageColors(document.body);
  const root = new HeadlessRoot(proposal, scale, undefined, colors.read());
  try {
    root.render(view);
    return await whenComplete(() => root.settle());
  } finally {
    root.unmount();
    colors.dispose();
  }
}

/** Lets React and the Hosts catch up. Unlike an animation frame, it comes in a hidden tab too. */
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Reads frames until one waits for no font and no image. */
async function whenComplete(read: () => Frame): Promise<Frame> {
  for (;;) {
    const { revision } = fontChanges;
    const frame = read();
    const arrivals = frame.item ? arrivalsIn(frame.item) : [];
    await Promise.all([ready(), ...arrivals]);
    if (arrivals.length === 0 && revision === fontChanges.revision) return frame;
    await nextTask();
  }
}

function arrivalsIn(item: Item): Promise<void>[] {
  if (item.kind === 'image') return item.arrival ? [item.arrival] : [];
  const masks = item.kind === 'group' && item.mask ? [item.mask] : [];
  return [...childrenOf(item), ...masks].flatMap((child) => arrivalsIn(child.item));
}
