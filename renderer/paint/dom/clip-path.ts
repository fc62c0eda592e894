import { isSameSize, type Path, type Size } from '../../values/index.js';
import { snapPath } from '../snap.js';

interface Snapped {
  /** The path's own data, since a path can be added to. */
  readonly source: string;
  readonly size: Size;
  readonly frame: Size;
  readonly data: string;
}

/** Rows share their outlines and their chevrons, and snapping mostly stretches those alike. */
const lastSnapped = new WeakMap<Path, Snapped>();

function snappedData(path: Path, size: Size, frame: Size): string {
  const [source, last] = [path.toString(), lastSnapped.get(path)];
  if (last?.source === source && isSameSize(last.size, size) && isSameSize(last.frame, frame))
    return last.data;
  const data = snapPath(path, size, frame).toString();
  lastSnapped.set(path, { source, size, frame, data });
  return data;
}

/** For a path of some size in a snapped frame. CSS ignores an empty path, which would show everything. */
export const clipPathOf = (path: Path, size: Size, frame: Size, eoFill = false): string =>
  `path(${eoFill ? 'evenodd, ' : ''}"${snappedData(path, size, frame) || 'M0 0'}")`;
