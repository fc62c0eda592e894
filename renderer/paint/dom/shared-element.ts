import {
  isIsolated,
  type GroupItem,
  type Item,
  type ShapeItem,
  type TextItem,
} from '../../display/index.js';
import { at, isSameSize, toCss, type Point } from '../../values/index.js';
import { Box } from './box.js';
import type { Entry } from './flatten.js';
import { px } from './px.js';
import { cssRadiusOf } from './shape-element.js';

// A group's element can also show a shape that fills it from behind, or the one text in it.

/** Whether an element's own background and radius can show a shape. */
const isBackground = (item: Item): item is ShapeItem =>
  item.kind === 'shape' &&
  !item.stroke &&
  !item.paintTimeline &&
  !item.fadingSide &&
  item.paint.backdropBlur === undefined &&
  cssRadiusOf(item.outline) !== undefined;

/** The shape of a group's first entry, if that needs no element of its own. */
export function groupFillOf(
  group: GroupItem,
  first: Entry | undefined,
  origin: Point,
): ShapeItem | undefined {
  if (!first || group.pin || first.shift || first.rank !== undefined) return undefined;
  const { item, x, y, look } = first;
  const isPlain = look.hasInk && look.opacity === 1 && !look.fade && look.blendMode === 'normal';
  // A focus ring has a radius of its own.
  const { tag = 'div', attributes } = group.element ?? {};
  if (!isPlain || tag !== 'div' || attributes?.tabindex !== undefined || !isBackground(item))
    return undefined;
  return x === origin.x && y === origin.y && isSameSize(item.size, group.size) ? item : undefined;
}

export function writeGroupFill(box: Box, fill: ShapeItem | undefined): void {
  box.style('background-color', fill ? toCss(fill.paint) : '');
  box.style('border-radius', (fill && cssRadiusOf(fill.outline)) ?? '');
}

/** The `box-shadow` for a group that is the shadow of one opaque shape, which then is its fill. */
export function boxShadowOf({ filter, children, size, element }: GroupItem): string | undefined {
  const [only] = children;
  if (filter?.type !== 'shadow' || !only || children.length > 1 || element) return undefined;
  const { item, x, y, shift } = only;
  if (
    x !== 0 ||
    y !== 0 ||
    shift ||
    !isBackground(item) ||
    item.paint.alpha < 1 ||
    !isSameSize(item.size, size)
  )
    return undefined;
  // CSS gives a box's blur as twice its standard deviation.
  return `${px(filter.x)} ${px(filter.y)} ${px(2 * filter.radius)} ${toCss(filter.color)}`;
}

/** The text that is all of a group, if the group's own element can be that text's too. */
export function soleTextOf(item: Item): TextItem | undefined {
  if (item.kind !== 'group' || item.children.length !== 1 || item.element?.tag !== 'div')
    return undefined;
  const { item: text, x, y, shift } = at(item.children, 0);
  const hasEffect =
    isIsolated(item) || (item.transform ?? item.projection ?? item.pin) !== undefined;
  const isPlain = !hasEffect && !shift && item.element.attributes.tabindex === undefined;
  return isPlain && text.kind === 'text' && x === 0 && y === 0 && isSameSize(text.size, item.size)
    ? text
    : undefined;
}
