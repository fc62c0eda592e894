import { DomMailbox, SkippingMailbox, VirtualMailbox } from './dom-mailbox.js';
import { KonvaMailbox } from './konva-mailbox.js';
import { makeMail, type Mailbox } from './mail.js';
import { QuoinLazyMailbox, QuoinMailbox } from './quoin-mailbox.js';
import { WIDTH, type Workload } from './workload.js';

function editFourth(data: Mailbox, seed: number): Mailbox {
  const body = makeMail(1, seed)[0]?.body ?? '';
  return { ...data, mail: data.mail.map((each) => (each.id === 3 ? { ...each, body } : each)) };
}

/** Memoized rows in a plain stack, against peers that skip nothing. */
export const mailbox = (count: number): Workload<Mailbox> => ({
  create: (seed) => ({ mail: makeMail(count, seed), width: WIDTH }),
  changes: { update: editFourth, resize: (data) => ({ ...data, width: 350 }) },
  peers: { 'react-dom': DomMailbox, 'react-konva': KonvaMailbox },
  Views: QuoinMailbox,
  widthOf: ({ width }) => width,
});

/** The same rows gain one on top, against a peer that skips those out of sight. */
export const feed: Workload<Mailbox> = {
  ...mailbox(1000),
  changes: {
    update: (data, seed) => ({
      ...data,
      mail: [...makeMail(1, seed, data.mail.length), ...data.mail],
    }),
  },
  peers: { 'react-dom': SkippingMailbox },
};

export const lazyMailbox: Workload<Mailbox> = {
  ...mailbox(100_000),
  peers: { 'react-dom': VirtualMailbox },
  Views: QuoinLazyMailbox,
};
