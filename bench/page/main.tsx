// What the runner calls in the page. Every contender goes through the same functions.
import { Host, ready } from 'quoin';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import { MovingGlyphs, MovingViews } from './motion.js';
import { answer } from './workloads/answer.js';
import { cards } from './workloads/cards.js';
import { form } from './workloads/form.js';
import { feed, lazyMailbox, mailbox } from './workloads/mailboxes.js';
import { prices } from './workloads/prices.js';
import { table } from './workloads/table.js';
import { tags } from './workloads/tags.js';
import { HEIGHT, WIDTH, type Workload } from './workloads/workload.js';

const WORKLOADS = {
  cards,
  prices,
  answer,
  tags,
  form,
  feed,
  table,
  mailbox: mailbox(1000),
  'long mailbox': mailbox(10_000),
  'short mailbox': mailbox(20),
  'lazy mailbox': lazyMailbox,
} as Record<string, Workload<unknown>>;

const MOTIONS = { views: MovingViews, glyphs: MovingGlyphs };

type Painter = 'dom' | 'canvas';

/** A message that is posted in a frame callback arrives once that frame has been painted. */
const painted = (work?: () => void) =>
  new Promise<number>((resolve) => {
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(null);
      work?.();
    });
  });

const QUIET_FRAMES = 6;

let root: Root | undefined;
let current: { workload: Workload<unknown>; contender: string; data: unknown } | undefined;

function elementOf({ workload, contender, data }: NonNullable<typeof current>): ReactNode {
  const { peers, Views } = workload;
  const Peer = peers[contender];
  if (Peer) return <Peer data={data} />;
  return (
    <Host painter={contender as Painter} width={workload.widthOf?.(data) ?? WIDTH} height={HEIGHT}>
      <Views data={data} />
    </Host>
  );
}

const render = (element: ReactNode) => flushSync(() => root?.render(element));

/**
 * Renders inside an animation frame, so that nobody is charged for waiting. Times it until that
 * frame is painted, and until the last frame in which the DOM changed.
 */
async function timed(element: ReactNode) {
  let start = 0;
  let end = await painted(() => {
    start = performance.mark('start').startTime;
    render(element);
  });
  const first = end - start;
  performance.mark('first frame');

  const changes = { count: 0 };
  const observer = new MutationObserver(() => changes.count++);
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  for (let quiet = 0; quiet < QUIET_FRAMES; changes.count = 0) {
    const now = await painted();
    [quiet, end] = changes.count > 0 ? [0, now] : [quiet + 1, end];
  }
  observer.disconnect();
  return { first, all: end - start };
}

function unmount() {
  root?.unmount();
  document.body.replaceChildren();
  root = current = undefined;
}

function clear() {
  unmount();
  root = createRoot(document.body.appendChild(document.createElement('div')));
}

function prepare(name: string, contender: string, seed: number): ReactNode {
  clear();
  const workload = WORKLOADS[name];
  if (!workload) throw new Error(`There is no workload "${name}".`);
  return elementOf((current = { workload, contender, data: workload.create(seed) }));
}

const bench = {
  unmount,
  describe: (name: string) => ({
    peers: Object.keys(WORKLOADS[name]?.peers ?? {}),
    changes: Object.keys(WORKLOADS[name]?.changes ?? {}),
  }),
  async mount(name: string, contender: string, seed: number) {
    const element = prepare(name, contender, seed);
    // What was there before must be gone from the screen first.
    await painted();
    return timed(element);
  },
  change(name: string, seed: number) {
    if (!current) throw new Error('Nothing is mounted.');
    current.data = current.workload.changes[name]?.(current.data, seed);
    return timed(elementOf(current));
  },
  /** For scenes that never come to rest. */
  async animate(name: keyof typeof MOTIONS, painter: Painter) {
    const Motion = MOTIONS[name];
    clear();
    render(<Motion painter={painter} />);
    await ready();
    await painted();
  },
  /** Marks each frame for the trace, and scrolls by `step` in each. */
  async frames(count: number, step: number) {
    const scroller = document.querySelector('.quoin-scroller, .scroller');
    for (let frame = 0; frame < count; frame++) {
      await new Promise(requestAnimationFrame);
      performance.mark('frame');
      if (scroller) scroller.scrollTop += step;
    }
  },
  async cycle(painter: Painter, count: number) {
    for (let index = 0; index < count; index++) {
      render(prepare('short mailbox', painter, 1));
      if (index % 50 === 0) await painted();
    }
    unmount();
    await painted();
  },
};

Object.assign(window, {
  bench: Promise.all([ready(), document.fonts.load('17px Inter')]).then(() => bench),
});
