import { isValidElement } from 'react';

type Visited = Map<object, Set<object>>;

/** Looking out for cycles costs time, so it starts only at a depth that ordinary values lack. */
const SHALLOW = 8;

/**
 * Compares by structure. Functions and built-in objects other than collections and dates compare
 * by identity, and an object with an `equals` method decides for itself.
 */
export const equal = (a: unknown, b: unknown): boolean => compare(a, b, 0, undefined);

function compare(a: unknown, b: unknown, depth: number, visited: Visited | undefined): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null)
    return Object.is(a, b);
  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;
  if (hasEquals(a)) return a.equals(b);
  if (depth >= SHALLOW) {
    visited ??= new Map();
    const partners = visited.get(a) ?? new Set();
    if (partners.has(b)) return true;
    visited.set(a, partners.add(b));
  }
  if (Array.isArray(a)) return compareLists(a, b as unknown[], depth + 1, visited);
  if (prototype !== Object.prototype) return compareInstances(a, b, depth + 1, visited);
  if (isValidElement(a) && isValidElement(b)) {
    return a.type === b.type && a.key === b.key && compare(a.props, b.props, depth + 1, visited);
  }
  return compareFields(a, b, depth + 1, visited);
}

function compareLists(a: unknown[], b: unknown[], depth: number, visited: Visited | undefined) {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) {
    if (!compare(a[index], b[index], depth, visited)) return false;
  }
  return true;
}

function compareInstances(a: object, b: object, depth: number, visited: Visited | undefined) {
  const same = (x: unknown, y: unknown) => compare(x, y, depth, visited);
  if (a instanceof Map && b instanceof Map) {
    return a.size === b.size && [...a].every(([key, x]) => b.has(key) && same(x, b.get(key)));
  }
  if (a instanceof Set && b instanceof Set) {
    const isInB = (x: unknown) => b.has(x) || [...b].some((y) => same(x, y));
    return a.size === b.size && [...a].every(isInB);
  }
  if (a instanceof Date && b instanceof Date) return same(a.getTime(), b.getTime());
  // A DOM node, or an instance with only private fields, shows nothing of what it holds.
  const isOpaque =
    Object.prototype.toString.call(a) !== '[object Object]' || Object.keys(a).length === 0;
  return !isOpaque && compareFields(a, b, depth, visited);
}

type Fields = Record<string, unknown>;

function compareFields(a: object, b: object, depth: number, visited: Visited | undefined): boolean {
  const keys = Object.keys(a);
  if (keys.length !== Object.keys(b).length) return false;
  for (const key of keys) {
    if (!(key in b) || !compare((a as Fields)[key], (b as Fields)[key], depth, visited))
      return false;
  }
  return true;
}

const hasEquals = (value: object): value is { equals(other: unknown): boolean } =>
  'equals' in value && typeof value.equals === 'function';
