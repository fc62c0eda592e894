import { child, type Child, type Item } from '../../renderer/display/index.js';
import { Layer } from '../../renderer/layout/index.js';
import {
  isRightToLeft,
  sum,
  type EdgeInsets,
  type ShapeStyle,
  type Size,
} from '../../renderer/values/index.js';

/** What a layer around a row may add inside it. */
export interface RowExtra {
  /** A control beside the content, which takes a square of this width. */
  readonly accessory: { readonly edge: 'leading' | 'trailing'; readonly width: number } | undefined;
  paintAccessory?(size: Size): Item;
  /** Lies between the row's card and its content. */
  readonly highlight?: ShapeStyle | undefined;
  /** Gives the row another element than that of a list item. */
  describe?(item: Item): Item;
}

/** Those around a layer, the innermost first. */
export function extrasAround({ outer }: Layer): RowExtra[] {
  if (!outer) return [];
  return 'accessory' in outer ? [outer as RowExtra, ...extrasAround(outer)] : extrasAround(outer);
}

export const roomOn = (edge: 'leading' | 'trailing', extras: readonly RowExtra[]): number =>
  sum(extras.map(({ accessory }) => (accessory?.edge === edge ? accessory.width : 0)));

/** Each lies further in than the last on its edge. */
export function paintAccessories(row: Layer, size: Size, insets: EdgeInsets): Child[] {
  const extras = extrasAround(row);
  return extras.flatMap((extra, index) => {
    const { edge, width = 0 } = extra.accessory ?? {};
    const item = edge && extra.paintAccessory?.({ width, height: size.height });
    if (!item) return [];
    const start = Math.max(0, insets[edge] - 8) + roomOn(edge, extras.slice(0, index));
    const isLeft = (edge === 'leading') !== isRightToLeft(row.environment);
    return child(item, isLeft ? start : size.width - start - width);
  });
}
