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
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  return hasEquals(a) ? a.equals(b) : compareInside(a, b, depth, visited);
}

function compareInside(a: object, b: object, depth: number, visited: Visited | undefined): boolean {
  if (depth >= SHALLOW) {
    visited ??= new Map();
    const partners = visited.get(a) ?? new Set();
    if (partners.has(b)) return true;
    visited.set(a, partners.add(b));
  }
  return compareParts(a, b, (x, y) => compare(x, y, depth + 1, visited));
}

function compareParts(a: object, b: object, same: (x: unknown, y: unknown) => boolean): boolean {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((entry, index) => same(entry, b[index]));
  }
  if (a instanceof Map && b instanceof Map) {
    return a.size === b.size && [...a].every(([key, x]) => b.has(key) && same(x, b.get(key)));
  }
  if (a instanceof Set && b instanceof Set) {
    const isInB = (x: unknown) => b.has(x) || [...b].some((y) => same(x, y));
    return a.size === b.size && [...a].every(isInB);
  }
  if (a instanceof Date && b instanceof Date) return same(a.getTime(), b.getTime());
  if (isValidElement(a) && isValidElement(b)) {
    return a.type === b.type && a.key === b.key && same(a.props, b.props);
  }
  return compareFields(a as Record<string, unknown>, b as Record<string, unknown>, same);
}

function compareFields(
  a: Record<string, unknown>,
  b: Record<string, unknown>,
  same: (x: unknown, y: unknown) => boolean,
): boolean {
  const keys = Object.keys(a);
  if (Object.getPrototypeOf(a) !== Object.prototype) {
    // A DOM node, or an instance with only private fields, shows nothing of what it holds.
    const isOpaque = Object.prototype.toString.call(a) !== '[object Object]' || keys.length === 0;
    if (isOpaque) return false;
  }
  if (keys.length !== Object.keys(b).length) return false;
  return keys.every((key) => key in b && same(a[key], b[key]));
}

const hasEquals = (value: object): value is { equals(other: unknown): boolean } =>
  'equals' in value && typeof value.equals === 'function';
