import { at, firstIndexWhere, graphemeEnds, TOLERANCE } from '../../values/index.js';
import type { StyledText } from './styled-text.js';

const FIRST_REACH = 32;

/**
 * The end of the longest run of whole graphemes from `start` that fits, which is `start` if none
 * does. It looks no further ahead than it must, so that an endless word costs linear time.
 */
export function fitPrefix(styled: StyledText, start: number, limit: number, room: number): number {
  const overflows = (end: number) => styled.measure(start, end) > room + TOLERANCE;
  for (let reach = FIRST_REACH; ; reach *= 2) {
    const ends = graphemeEnds(styled.text, start, Math.min(limit, start + reach));
    const isWhole = start + reach >= limit;
    // The last ones may have been cut short.
    if (!isWhole) ends.splice(-2);
    if (!isWhole && !overflows(ends.at(-1) ?? start)) continue;
    return ends[firstIndexWhere(ends.length, (index) => overflows(at(ends, index))) - 1] ?? start;
  }
}

/** The end of the grapheme that starts at `start`. */
export function endOfGrapheme(text: string, start: number, limit: number): number {
  for (let reach = FIRST_REACH; ; reach *= 2) {
    const ends = graphemeEnds(text, start, Math.min(limit, start + reach));
    if (ends.length > 2 || start + reach >= limit) return ends[0] ?? start;
  }
}

/** The start of the longest run of whole graphemes before `end` that fits. */
export function fitSuffix(styled: StyledText, limit: number, end: number, room: number): number {
  const fits = (start: number) => styled.measure(start, end) <= room + TOLERANCE;
  const starts = [limit, ...graphemeEnds(styled.text, limit, end)];
  let reach = FIRST_REACH;
  while (reach < starts.length && fits(at(starts, starts.length - reach))) reach *= 2;
  const near = starts.slice(-reach);
  return near[firstIndexWhere(near.length, (index) => fits(at(near, index)))] ?? end;
}
