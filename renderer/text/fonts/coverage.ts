import { at, firstIndexWhere } from '../../values/index.js';

/** Some code points, as sorted pairs: first, last + 1, first, last + 1… */
export type Coverage = readonly number[];

export const isCovered = (coverage: Coverage, codePoint: number): boolean =>
  firstIndexWhere(coverage.length, (index) => at(coverage, index) > codePoint) % 2 === 1;

/** The code points that pass a test, which must not change between two of the edges. */
export function coverageWhere(
  edges: readonly number[],
  passes: (codePoint: number) => boolean,
): Coverage {
  const coverage: number[] = [];
  for (const edge of [...new Set(edges)].sort((a, b) => a - b)) {
    if (passes(edge) !== (coverage.length % 2 === 1)) coverage.push(edge);
  }
  return coverage;
}

export const commonCoverage = (a: Coverage, b: Coverage): Coverage =>
  coverageWhere([...a, ...b], (codePoint) => isCovered(a, codePoint) && isCovered(b, codePoint));

const RANGE = /^\s*U\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?\s*$/i;

/** Reads CSS's `unicode-range`. Gives `undefined` for anything else. */
export function parseUnicodeRange(text: string): Coverage | undefined {
  const ranges: [number, number][] = [];
  for (const part of text.split(',')) {
    const [, first, last = first] = RANGE.exec(part) ?? [];
    if (first === undefined || last === undefined) return undefined;
    const start = parseInt(first.replaceAll('?', '0'), 16);
    const end = parseInt(last.replaceAll('?', 'f'), 16) + 1;
    if (end <= start || start > 0x10ffff) return undefined;
    ranges.push([start, Math.min(end, 0x110000)]);
  }
  return coverageWhere(ranges.flat(), (at) =>
    ranges.some(([start, end]) => at >= start && at < end),
  );
}

export const toUnicodeRange = (coverage: Coverage): string =>
  coverage
    .map((edge, index) =>
      index % 2 === 0 ? `,U+${edge.toString(16)}` : `-${(edge - 1).toString(16)}`,
    )
    .join('')
    .slice(1);
