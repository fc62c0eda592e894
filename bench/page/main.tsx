// What the runner calls in the page. Every contender goes through the same functions.
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import { ready } from 'quoin';
import { DomMailbox, VirtualMailbox } from './dom-mailbox.js';
import { KonvaMailbox } from './konva-mailbox.js';
import { makeMail, type MailboxProps } from './mail.js';
import { MovingGlyphs, MovingViews } from './motion.js';
import { QuoinLazyMailbox, QuoinMailbox } from './quoin-mailbox.js';

type Scene = (props: MailboxProps) => ReactNode;

const SCENES: Record<string, Scene> = {
  'react-dom': DomMailbox,
  'react-konva': KonvaMailbox,
  'virtual react-dom': VirtualMailbox,
};
for (const painter of ['canvas', 'dom'] as const) {
  SCENES[painter] = (props) => <QuoinMailbox {...props} painter={painter} />;
  SCENES[`lazy ${painter}`] = (props) => <QuoinLazyMailbox {...props} painter={painter} />;
  SCENES[`views ${painter}`] = () => <MovingViews painter={painter} />;
  SCENES[`glyphs ${painter}`] = () => <MovingGlyphs painter={painter} />;
}

/** A message that is posted in a frame callback arrives once that frame has been painted. */
const painted = () =>
  new Promise<number>((resolve) => {
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(null);
    });
  });

/** Right after a frame, the next is a sixtieth of a second away, and would hide any shorter time. */
const rested = () => painted().then(() => new Promise((resolve) => setTimeout(resolve, 100)));

const QUIET_FRAMES = 6;

let root: Root | undefined;
let current: { Scene: Scene; props: MailboxProps } | undefined;

/** Renders, and times it to the first painted frame and to the last frame in which the DOM changed. */
async function timed(change: Partial<MailboxProps>) {
  if (!current) throw new Error('Nothing is mounted.');
  const { Scene } = current;
  const props = (current.props = { ...current.props, ...change });
  await rested();
  const start = performance.mark('start').startTime;
  flushSync(() => root?.render(<Scene {...props} />));
  let end = await painted();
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

function prepare(name: string, count: number, seed: number) {
  unmount();
  const Scene = SCENES[name];
  if (!Scene) throw new Error(`There is no scene "${name}".`);
  root = createRoot(document.body.appendChild(document.createElement('div')));
  return (current = { Scene, props: { mail: makeMail(count, seed), width: 390 } });
}

const bench = {
  unmount,
  mount: (name: string, count: number, seed: number) => timed(prepare(name, count, seed).props),
  edit(seed: number) {
    const [replacement] = makeMail(1, seed);
    const mail = current?.props.mail.map((each) =>
      each.id === 3 ? { ...each, body: replacement?.body ?? '' } : each,
    );
    return timed({ mail: mail ?? [] });
  },
  resize: (width: number) => timed({ width }),
  /** For scenes that never come to rest. */
  async show(name: string, count: number) {
    const { Scene, props } = prepare(name, count, 1);
    flushSync(() => root?.render(<Scene {...props} />));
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
  async cycle(name: string, count: number) {
    for (let index = 0; index < count; index++) {
      const { Scene, props } = prepare(name, 20, 1);
      flushSync(() => root?.render(<Scene {...props} />));
      if (index % 50 === 0) await painted();
    }
    unmount();
    await painted();
  },
};

Object.assign(window, {
  bench: Promise.all([ready(), document.fonts.load('17px Inter')]).then(() => bench),
});
