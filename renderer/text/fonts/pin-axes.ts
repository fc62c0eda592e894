import { at, clamp } from '../../values/index.js';
import { readTables, tagAt, viewOf, writeSfnt, type Bytes } from './sfnt.js';
import type { Variant } from './variant.js';

/** From one normalized coordinate of an axis to another, in units of 2⁻¹⁴. */
type Mapping = (readonly [from: number, to: number])[];

const ONE = 1 << 14;
const UNCHANGED: Mapping = [-ONE, 0, ONE].map((value) => [value, value]);

/**
 * WebKit cannot set the axes of a font as a whole. But a font's `avar` table bends each axis, and
 * this bends some so flat that every setting gives the wanted one.
 */
export function pinAxes(sfnt: Bytes, { axes }: Variant): Bytes {
  const tables = readTables(sfnt);
  const fvar = tables.get('fvar');
  if (!fvar) return sfnt;
  const wanted = new Map(axes);
  const view = viewOf(fvar);
  const mappings = readMappings(tables.get('avar'), view.getUint16(8)).map(
    (mapping, index): Mapping => {
      const record = view.getUint16(4) + index * view.getUint16(10);
      const value = wanted.get(tagAt(fvar, record));
      if (value === undefined) return mapping;
      const limits = [4, 8, 12].map((offset) => view.getInt32(record + offset) / 2 ** 16);
      const normalized = through(
        limits.map((limit, at) => [limit, (at - 1) * ONE]),
        value,
        1,
      );
      return UNCHANGED.map(([from]) => [from, Math.round(through(mapping, normalized))]);
    },
  );

  const words = [
    1,
    0,
    0,
    mappings.length,
    ...mappings.flatMap((each) => [each.length, ...each.flat()]),
  ];
  const avar = new Uint8Array(words.length * 2);
  words.forEach((word, index) => viewOf(avar).setInt16(index * 2, word));
  return writeSfnt(tables.set('avar', avar));
}

function readMappings(avar: Bytes | undefined, count: number): Mapping[] {
  let offset = 8;
  const next = () => (avar ? viewOf(avar).getInt16((offset += 2) - 2) : 0);
  return Array.from({ length: count }, () => {
    const mapping = Array.from({ length: next() }, () => [next(), next()] as const);
    return mapping.length > 0 ? mapping : UNCHANGED;
  });
}

/** A value between two steps lies between their results. Where steps coincide, `preferred` is taken. */
function through(steps: Mapping, given: number, preferred = 0): number {
  const value = clamp(given, at(steps, 0)[0], at(steps, steps.length - 1)[0]);
  if (value === at(steps, preferred)[0]) return at(steps, preferred)[1];
  const index = Math.max(
    1,
    steps.findIndex(([from]) => from >= value),
  );
  const [[from, to], [nextFrom, nextTo]] = [at(steps, index - 1), at(steps, index)];
  return to + ((nextTo - to) * (value - from)) / (nextFrom - from);
}
