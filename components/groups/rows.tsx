import { memo, useState, type ReactElement } from 'react';
import { uniqueKeys, type Identity } from '../core/identity.js';
import { structure } from '../core/structure.js';
import { RangeLayer, RowLayer, type RowWindow, type Source } from './group-layers.js';

interface RowProps extends Pick<Source, 'build' | 'environment'> {
  item: unknown;
  id: Identity;
  index: number;
}

/** Memoized, so that scrolling builds only the rows that come in. */
const Row = memo(function Row({ item, id, index, build, environment }: RowProps) {
  return structure('ForEach', environment, RowLayer, { id, index }, build(item as never, index));
});

/** Rows that the engine can tell apart, and so can scroll to. */
export function rowsAt(
  { data, idAt, build, environment, check }: Source,
  indices: readonly number[],
) {
  const keyOf = uniqueKeys(check);
  return indices.map((index) => {
    const id = idAt(index);
    return <Row key={keyOf(id)} item={data[index]} {...{ id, index, build, environment }} />;
  });
}

/** A window, with the ids that let it be found again in other data. */
interface Shown extends RowWindow {
  readonly ids: readonly Identity[];
  readonly keptIds: readonly Identity[];
}

const indicesOf = (start: number, end: number) =>
  Array.from({ length: end - start }, (_, offset) => start + offset);

/** The nearest index to `near` whose id passes, or −1. Edits rarely move a row far. */
function search({ data, idAt }: Source, near: number, passes: (id: Identity) => boolean): number {
  const isAt = (index: number) => index >= 0 && index < data.length && passes(idAt(index));
  for (let step = 0; step <= near || near + step < data.length; step++) {
    if (isAt(near + step)) return near + step;
    if (step > 0 && isAt(near - step)) return near - step;
  }
  return -1;
}

/** Where a window is in today's data: with the same rows, if any of them is left. */
function follow(shown: Shown, source: Source): RowWindow {
  const { length } = source.data;
  const { ids, keptIds } = shown;
  const known = new Set(ids);
  const found = ids.length > 0 ? search(source, shown.start, (id) => known.has(id)) : -1;
  const moved = found < 0 ? shown.start : found - ids.indexOf(source.idAt(found));
  const size = shown.end - shown.start;
  const start = Math.max(0, Math.min(moved, length - Math.min(size, 1)));
  // Rows that were inserted among them must not push the last ones out.
  const lastId = ids.at(-1);
  let end = Math.min(start + size, length);
  for (let index = end; found >= 0 && index < Math.min(start + 2 * size, length); index++) {
    if (source.idAt(index) === lastId) end = index + 1;
  }
  const kept = shown.kept.map((near, index) => search(source, near, (id) => id === keptIds[index]));
  return { start, end, kept: kept.filter((index) => index >= 0).sort((a, b) => a - b) };
}

/** The rows of a ForEach in a lazy container, which says which of them it needs. */
export function LazyRows({ source }: { source: Source }): ReactElement {
  const { data, idAt, environment } = source;
  const [shown, setShown] = useState<Shown>({
    start: 0,
    end: 1,
    kept: [],
    ids: [],
    keptIds: [],
  });
  const window = follow(shown, source);
  const { start, end, kept } = window;
  const indices = [
    ...kept.filter((index) => index < start),
    ...indicesOf(start, end),
    ...kept.filter((index) => index >= end),
  ];
  const props = {
    ...window,
    count: data.length,
    source: () => source,
    idAt,
    indexOf: (wanted: Identity) => search(source, start, (id) => id === wanted),
    show(next: RowWindow) {
      const ids = indicesOf(next.start, next.end).map(idAt);
      setShown({ ...next, ids, keptIds: next.kept.map(idAt) });
    },
  };
  return structure('ForEach', environment, RangeLayer, props, rowsAt(source, indices));
}
