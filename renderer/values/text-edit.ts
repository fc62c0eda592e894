/** One replacement in a string. */
export interface TextEdit {
  readonly start: number;
  readonly removed: number;
  readonly inserted: string;
}

/** The smallest edit from one string to another. Among equal letters, it ends at `caret` if it can. */
export function editBetween(before: string, after: string, caret?: number): TextEdit {
  const shorter = Math.min(before.length, after.length);
  const sharedEnd = (most: number) => {
    let count = 0;
    while (count < most && before.at(-1 - count) === after.at(-1 - count)) count++;
    return count;
  };
  const afterCaret = caret === undefined ? 0 : sharedEnd(Math.min(shorter, after.length - caret));
  let start = 0;
  while (start < shorter - afterCaret && before[start] === after[start]) start++;
  const end = sharedEnd(shorter - start);
  const inserted = after.slice(start, after.length - end);
  return { start, removed: before.length - end - start, inserted };
}

/** Makes the edit from `before` to `after` in another version of the string. */
export function redoEdit(before: string, after: string, caret: number, version: string) {
  const { start, removed, inserted } = editBetween(before, after, caret);
  const from = followEdit(start, before, version);
  const to = followEdit(start + removed, before, version);
  return {
    text: version.slice(0, from) + inserted + version.slice(to),
    caret: from + inserted.length,
  };
}

/** Where a place in a string is after an edit. One in the part that was replaced stays where it is. */
export function followEdit(index: number, before: string, after: string): number {
  const { start, removed, inserted } = editBetween(before, after);
  if (index <= start) return index;
  const isAfter = index >= start + removed;
  return isAfter ? index + inserted.length - removed : Math.min(index, start + inserted.length);
}
