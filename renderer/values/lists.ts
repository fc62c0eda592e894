/** Reads an entry that the caller knows to exist, such as one of two parallel lists. */
export function at<T>(list: ArrayLike<T>, index: number): T {
  const entry = list[index];
  if (entry === undefined) throw new RangeError(`No entry ${index} in a list of ${list.length}.`);
  return entry;
}

/** The first index below `count` that passes, else `count`. Those after it must pass too. */
export function firstIndexWhere(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A list that grew by `push` has room for 16 more. This copy, for one that is kept, has none. */
export const compact = <T>(list: readonly T[]): T[] => list.slice();
