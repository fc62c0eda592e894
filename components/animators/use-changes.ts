import { useState } from 'react';
import { equal } from '../../renderer/values/index.js';

/** Counts how often a value has changed since the first render. */
export function useChanges(value: unknown): number {
  const [seen, setSeen] = useState({ value, count: 0 });
  if (equal(seen.value, value)) return seen.count;
  setSeen({ value, count: seen.count + 1 });
  return seen.count + 1;
}
