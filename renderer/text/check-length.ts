import type { Check } from '../values/index.js';

/** A text is set all at once, and the page waits for it. */
export const LONGEST_TEXT = 1_000_000;

/** The time to shape a letter grows with the square of its marks. Real writing has under ten. */
const MOST_MARKS = 1000;

const TOO_MANY_MARKS = new RegExp(`(?:^|\\P{M})\\p{M}{${MOST_MARKS + 1}}`, 'u');

/** Throws if the pieces of one paragraph would take too long to set. */
export function checkLength<Pieces extends readonly { text: string }[]>(
  pieces: Pieces,
  owner: { readonly check: Check },
): Pieces {
  let length = 0;
  for (const { text } of pieces) length += text.length;
  if (length <= MOST_MARKS) return pieces;
  const { check } = owner;
  if (length > LONGEST_TEXT) {
    throw check.error(
      `the text has ${length} characters, and the limit is ${LONGEST_TEXT}`,
      'Shorten it, or give each paragraph a <Text> of its own in a <LazyVStack>.',
    );
  }
  if (TOO_MANY_MARKS.test(pieces.map(({ text }) => text).join(''))) {
    throw check.error(
      `one letter of the text has more than ${MOST_MARKS} combining marks`,
      'Remove the surplus marks.',
    );
  }
  return pieces;
}
