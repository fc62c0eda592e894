import { isValidElement } from 'react';
import { isModifier, type Modifiers } from './modifier.js';

/** Arguments with more parts than this cost more to compare than to apply. */
const MOST_PARTS = 200;

/** Stands for an object whose contents cannot be read, such as a Set. It is not even equal to itself. */
const UNKNOWN = NaN;

/** Calls `visit` with each part of a value, in order, for as long as that returns true. */
function walk(value: unknown, visit: (part: unknown) => boolean): boolean {
  if (typeof value !== 'object' || value === null) return visit(value);
  if (Array.isArray(value))
    return visit(Array) && visit(value.length) && value.every((each) => walk(each, visit));
  // A new element must be rendered, even if it is like the last.
  if (isValidElement(value)) return visit(value);
  const keys = Object.keys(value);
  // A key, a ref or the like may be told from another by nothing but which it is.
  const isRecord = Object.getPrototypeOf(value) === Object.prototype && !('current' in value);
  if (!isRecord && keys.length === 0) return visit(UNKNOWN);
  return (
    visit(isRecord ? Object : value) &&
    visit(keys.length) &&
    keys.every((key) => visit(key) && walk(value[key as keyof object], visit))
  );
}

function walkModifiers(entry: unknown, visit: (part: unknown) => boolean): boolean {
  if (Array.isArray(entry))
    return visit(entry.length) && entry.every((each) => walkModifiers(each, visit));
  return isModifier(entry)
    ? visit(entry.type) && walk(entry.args, visit)
    : !entry && visit(undefined);
}

/** A copy of all that some modifiers hold, since an app may change an argument and pass it again. */
export type ModifierSnapshot = readonly unknown[];

export function snapshotOf(modifiers: Modifiers): ModifierSnapshot | undefined {
  const parts: unknown[] = [];
  return walkModifiers(modifiers, (part) => parts.push(part) < MOST_PARTS) ? parts : undefined;
}

export function matchesSnapshot(modifiers: Modifiers, snapshot: ModifierSnapshot): boolean {
  let index = 0;
  return (
    walkModifiers(modifiers, (part) => part === snapshot[index++]) && index === snapshot.length
  );
}
