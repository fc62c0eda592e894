import { show, type Check } from '../../renderer/values/index.js';

/** Tells one item or view from the others. */
export type Identity = string | number;

const isIdentity = (value: unknown): value is Identity =>
  typeof value === 'string' || typeof value === 'number';

export function checkIdentity(value: unknown, check: Check): Identity {
  if (isIdentity(value)) return value;
  throw check.error(
    `an id is ${show(value)}`,
    'Give each item a string or a number, as in id={(item) => item.name}.',
  );
}

/** A string or a number is its own id, and an object's is its `id`. */
export const defaultIdentity = (item: unknown): unknown =>
  isIdentity(item) ? item : (item as { id?: unknown } | null | undefined)?.id;

/** Makes React keys of ids. A repeated id gets a warning and a key of its own, so no row is lost. */
export function uniqueKeys(check: Check): (id: Identity) => string {
  const seen = new Map<Identity, number>();
  return (id) => {
    const repeats = seen.get(id) ?? 0;
    seen.set(id, repeats + 1);
    if (repeats > 0) {
      const problem = `the id ${show(id)} is used by more than one item, so their state may mix`;
      check.warn('duplicate id', problem, 'Return a different id for each item.');
    }
    return `${typeof id === 'number' ? '#' : '"'}${repeats} ${id}`;
  };
}
