import { LONGEST_TEXT } from '../../renderer/text/index.js';
import type { Check } from '../../renderer/values/index.js';

/** Marks cost as much to parse as letters do to set. */
const LONGEST_SOURCE = 2 * LONGEST_TEXT;

const MARKUP = new Set('*_~`\\[]<>!');
/** An address is passed over in one step, and an entity stands for one character. */
const ADDRESS_OR_ENTITY = /\]\([^\s()[\]]*\)?|&#?\w{1,32};/g;

/** Refuses, before any parsing, a source whose text will be too long. Its marks and addresses are no text. */
export function checkSource(source: string, check: Check): void {
  if (source.length <= LONGEST_TEXT) return;
  let [parsed, letters, start] = [0, 0, 0];
  const countUpTo = (end: number) => {
    parsed += end - start + 1;
    if (parsed > LONGEST_SOURCE) return;
    for (let index = start; index < end && letters <= LONGEST_TEXT; index++)
      if (!MARKUP.has(source.charAt(index))) letters++;
  };
  const isTooLong = () => parsed > LONGEST_SOURCE || letters > LONGEST_TEXT;
  for (const { index, 0: skipped } of source.matchAll(ADDRESS_OR_ENTITY)) {
    countUpTo(index);
    start = index + skipped.length;
    if (isTooLong()) break;
  }
  countUpTo(source.length);
  if (!isTooLong()) return;
  throw check.error(
    `the source has ${source.length} characters, and the limit is ${LONGEST_TEXT} of text, or ${LONGEST_SOURCE} with its marks`,
    'Shorten it, or give each paragraph a <Markdown> of its own in a <LazyVStack>.',
  );
}
