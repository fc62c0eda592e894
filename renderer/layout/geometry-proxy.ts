import {
  byEdge,
  equal,
  ORIGIN,
  rectAt,
  show,
  type EdgeInsets,
  type Point,
  type Rect,
  type Size,
} from '../values/index.js';
import { Anchor } from './anchor.js';
import {
  checkSpace,
  findSpace,
  missingSpaceError,
  type CoordinateSpace,
} from './coordinate-space.js';
import type { Layer } from './layer.js';
import { frameIn, locate } from './locate.js';
import { safeAreaOf } from './safe-area.js';

/** A view's size and place. */
export interface GeometryProxy {
  readonly size: Size;
  /** How deep the unsafe region is at each edge of the view that touches it. */
  readonly safeAreaInsets: EdgeInsets;
  /**
   * The view's frame as it is shown, through scrolling and transforms.
   * @example proxy.frame({ named: 'board' }).x
   */
  frame(space: CoordinateSpace): Rect;
  /** Where an anchor from `anchorPreference` lies, from this view's top left corner. */
  resolve<Value extends Point>(anchor: Anchor<Value>): Value;
}

/** Answers a question about the layout. Equal questions have the same answer. */
type Ask = <T>(question: unknown, read: () => T) => T;

function createProxy(
  layer: Layer,
  size: Size,
  ask: Ask,
  onMissing: (space: CoordinateSpace) => void,
): GeometryProxy {
  const { check } = layer.link;
  return {
    size: { width: size.width, height: size.height },
    get safeAreaInsets() {
      return ask('safeAreaInsets', () => {
        const { overlap, extension } = safeAreaOf(layer);
        return byEdge((edge) => overlap[edge] + extension[edge]);
      });
    },
    frame(space) {
      const frame = ask(JSON.stringify(checkSpace(space, check)), () => {
        const origin = findSpace(layer, space);
        return origin && frameIn(layer, origin);
      });
      if (!frame && !findSpace(layer, space)) onMissing(space);
      return frame ?? rectAt(ORIGIN, size);
    },
    resolve(anchor) {
      if (anchor instanceof Anchor) return ask(anchor, () => anchor.resolveIn(layer));
      throw check.error(`the anchor is ${show(anchor)}`, 'Pass one from anchorPreference().');
    },
  };
}

/** A proxy to read at once, or `undefined` if the layer is not placed. */
export function geometryOf(layer: Layer): GeometryProxy | undefined {
  const size = locate(layer)?.size;
  const refuse = (space: CoordinateSpace) => {
    throw missingSpaceError(space, layer.check);
  };
  return size && createProxy(layer, size, (_, read) => read(), refuse);
}

/** Hands out a proxy, and a new one only when something that was read from the last has changed. */
export class GeometryWatch {
  private size: Size | undefined;
  private readings = new Map<unknown, { read: () => unknown; value: unknown }>();
  /** The render that asks for a space may be the one that adds it, so the error has to wait. */
  private missing: CoordinateSpace | undefined;

  constructor(private readonly layer: Layer) {}

  next(): GeometryProxy | undefined {
    const { layer, missing } = this;
    this.missing = undefined;
    if (missing && !findSpace(layer, missing)) throw missingSpaceError(missing, layer.check);
    const size = locate(layer)?.size;
    if (!size) return undefined;
    const isCurrent = [...this.readings.values()].every(({ read, value }) => equal(read(), value));
    if (isCurrent && equal(size, this.size)) return undefined;
    this.size = size;
    this.readings = new Map();
    return createProxy(layer, size, this.track, (space) => {
      this.missing = space;
      layer.node.tree.isDirty = true;
    });
  }

  private readonly track: Ask = (question, read) => {
    const value = read();
    if (!this.readings.has(question)) this.readings.set(question, { read, value });
    return value;
  };
}
