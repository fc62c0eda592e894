import { isValidElement } from 'react';
import { isModifier, isViewModifier, type Modifiers } from './modifier.js';

/** Arguments with more parts than this cost more to compare than to apply. */
const MOST_PARTS = 200;

/** Stands for an object whose contents cannot be read, such as a Set. It is not even equal to itself. */
const UNKNOWN = NaN;

function addValue(value: unknown, parts: unknown[]): void {
  // A new element must be rendered, even if it is like the last.
  if (typeof value !== 'object' || value === null || isValidElement(value)) parts.push(value);
  else if (Array.isArray(value)) {
    parts.push(Array, value.length);
    for (const each of value) {
      if (parts.length >= MOST_PARTS) return;
      addValue(each, parts);
    }
  } else addFields(value, parts);
}

function addFields(value: object, parts: unknown[]): void {
  const keys = Object.keys(value);
  // A key, a ref or the like may be told from another by nothing but which it is.
  const isRecord = Object.getPrototypeOf(value) === Object.prototype && !('current' in value);
  parts.push(isRecord ? Object : keys.length > 0 ? value : UNKNOWN, keys.length);
  // What compares itself, as a key or a handle does, is not told apart by its fields.
  if (!isRecord && 'equals' in value) return;
  for (const key of keys) {
    if (parts.push(key) >= MOST_PARTS) return;
    addValue(value[key as keyof object], parts);
  }
}

function addModifiers(entries: readonly unknown[], parts: unknown[]): void {
  parts.push(entries.length);
  for (const entry of entries) {
    if (parts.length >= MOST_PARTS) return;
    if (!entry) parts.push(undefined);
    else if (Array.isArray(entry)) addModifiers(entry, parts);
    // A component is given the very props that it was last passed, as anywhere in React.
    else if (isViewModifier(entry)) parts.push(entry.type, entry.args[0]);
    else if (!isModifier(entry)) parts.push(UNKNOWN);
    else {
      parts.push(entry.type, entry.args.length);
      for (const value of entry.args) addValue(value, parts);
    }
  }
}

/** A copy of all that some modifiers hold, since an app may change an argument and pass it again. */
export type ModifierSnapshot = readonly unknown[];

export function snapshotOf(modifiers: Modifiers): ModifierSnapshot {
  const parts: unknown[] = [];
  addModifiers(Array.isArray(modifiers) ? modifiers : [modifiers], parts);
  return parts.length < MOST_PARTS ? parts : [UNKNOWN];
}

export function isSameSnapshot(a: ModifierSnapshot, b: ModifierSnapshot): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return a.length === b.length;
}
