import { Check, show } from '../../renderer/values/index.js';

/** Only `true` and `false` will do, since a binding or an item in their place would always count as true. */
export function toFlag(name: string, value: unknown, check: Check): boolean {
  if (typeof value === 'boolean') return value;
  throw check.error(`${name} is ${show(value)}`, 'Pass true or false.');
}

export function toText(name: string, value: unknown, check: Check): string {
  if (typeof value === 'string') return value;
  throw check.error(`${name} is ${show(value)}`, 'Pass a string.');
}
