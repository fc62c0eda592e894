import { at } from './lists.js';

/** How many letters have to be added, dropped or replaced to get from one word to another. */
function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(
        Math.min(at(next, j) + 1, at(row, j + 1) + 1, at(row, j) + Number(from[i] !== to[j])),
      );
    }
    row = next;
  }
  return at(row, to.length);
}

const LONGEST_NAME = 64;

/** A question that names what a word may be a slip for, with a space after it. It is empty if nothing is near. */
export function didYouMean(word: unknown, names: readonly string[]): string {
  if (typeof word !== 'string' || word.length > LONGEST_NAME) return '';
  const distances = names.map((name) => editDistance(word.toLowerCase(), name.toLowerCase()));
  const least = Math.min(...distances);
  return least <= Math.max(1, word.length / 3)
    ? `Did you mean '${at(names, distances.indexOf(least))}'? `
    : '';
}
