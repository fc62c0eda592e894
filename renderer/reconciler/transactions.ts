import type { Transaction } from '../animation/index.js';
import { withoutWaiting } from './priority.js';
import { flushUpdates, isPrerendering, isRendering } from './react-root.js';

/** A root, as far as a transaction needs to know it. */
export interface Participant {
  /** Notes how things look before the change, and starts to animate what differs. */
  enter(transaction: Transaction): void;
  /** Called when the change has been committed inside the Hosts. */
  leave(transaction: Transaction): void;
  /** Asks for `runWaiting` to be called soon. */
  wake(): void;
}

/** Weak, since a test need not unmount what it lays out. */
const participants = new Set<WeakRef<Participant>>();
const waiting: (() => void)[] = [];

/** Returns the function that ends it. */
export function takePart(participant: Participant): () => void {
  const reference = new WeakRef(participant);
  participants.add(reference);
  return () => participants.delete(reference);
}

function living(): Participant[] {
  for (const reference of participants) if (!reference.deref()) participants.delete(reference);
  return [...participants].flatMap((reference) => reference.deref() ?? []);
}

/**
 * Commits a change by itself, so that what is set just before or after it is not animated with it.
 * React cannot commit during an effect, so from there the change waits until the effects are done.
 */
export function runTransaction(transaction: Transaction, change: () => void): void {
  const roots = isPrerendering() ? [] : living();
  if (roots.length > 0 && isRendering()) {
    waiting.push(() => runTransaction(transaction, change));
    for (const root of roots) root.wake();
    return;
  }
  const release = transaction.hold();
  if (roots.length > 0) flushUpdates(() => undefined);
  for (const root of roots) root.enter(transaction);
  try {
    if (roots.length > 0) withoutWaiting(() => flushUpdates(change));
    else change();
  } finally {
    for (const root of roots) root.leave(transaction);
    release();
  }
}

/** Runs the changes that had to wait. Returns whether there were any. */
export function runWaiting(): boolean {
  const due = isRendering() || isPrerendering() ? [] : waiting.splice(0);
  for (const run of due) run();
  return due.length > 0;
}
