import {
  BACKDROP_SATURATION,
  blursBackdrop,
  child,
  contentTransform,
  group,
  inPaintOrder,
  wrap,
  type GroupEffects,
  type Item,
  type ShapeItem,
} from '../display/index.js';
import {
  compose,
  IDENTITY,
  insetRect,
  invert,
  ORIGIN,
  Path,
  rectAt,
  rectsOverlap,
  transformRect,
  translation,
  type Transform,
} from '../values/index.js';
import { itemsIn } from './items.js';

interface Painted {
  readonly item: Item;
  readonly toRoot: Transform;
}

/** A blurred copy of what is behind a material, in its shape. */
function blurBehind(pane: ShapeItem, toRoot: Transform, earlier: readonly Painted[]): Item {
  const { size, outline, eoFill } = pane;
  const radius = pane.paint.backdropBlur ?? 0;
  const fromRoot = invert(toRoot);
  const reach = insetRect(pane.bounds, -3 * radius);
  const behind = earlier.flatMap(({ item, toRoot: own }) => {
    const transform = fromRoot && compose(own, fromRoot);
    if (!transform || !rectsOverlap(transformRect(item.bounds, transform), reach)) return [];
    return child(wrap(item.size, item, { key: {}, transform }));
  });
  const around = (item: Item, effect: GroupEffects) => wrap(size, item, { key: {}, ...effect });
  const near = around(group(size, behind), { clip: new Path().addRect(reach) });
  const blurred = around(around(near, { filter: { type: 'blur', radius } }), {
    recolor: [['saturate', BACKDROP_SATURATION]],
  });
  const clip = outline === 'ellipse' ? new Path().addEllipse(rectAt(ORIGIN, size)) : outline;
  const element = { key: {}, tag: 'div', attributes: { 'aria-hidden': 'true' } } as const;
  return wrap(size, blurred, { element, clip, eoFill });
}

/** No file can ask for a blur of what is behind, so each material is given a copy of that. */
export function withBackdrops(root: Item): Item {
  if (![...itemsIn(root)].some(blursBackdrop)) return root;
  const earlier: Painted[] = [];
  const visit = (item: Item, toRoot: Transform): Item => {
    if (blursBackdrop(item))
      return group(item.size, [child(blurBehind(item, toRoot, earlier)), child(item)]);
    if (item.kind !== 'group') return item;
    const count = earlier.length;
    const inside = compose(contentTransform(item), toRoot);
    const children = inPaintOrder(item.children).map((each) => {
      const own = compose(translation(each.x, each.y), inside);
      const shown = { ...each, item: visit(each.item, own) };
      earlier.push({ item: each.item, toRoot: own });
      return shown;
    });
    earlier.length = count;
    return { ...item, children };
  };
  return visit(root, IDENTITY);
}
