import { findSpace, locate, transformTo, type CoordinateSpace } from '../layout/index.js';
import { IDENTITY, invert, isRightToLeft, transformPoint, type Point } from '../values/index.js';
import type { Target } from './shown-frame.js';
import { minus } from './touch.js';

/**
 * Converts from the Host to a space as it lies now, whatever moves later. Points are measured from
 * the leading edge, as `position` and `offset` take them.
 */
export function freezeSpace(target: Target, space: CoordinateSpace): (point: Point) => Point {
  const { layer } = target;
  const owner = findSpace(layer, space) ?? layer.node.tree.rootLayer;
  const inverse = invert(transformTo(owner)) ?? IDENTITY;
  const linear = { ...inverse, tx: 0, ty: 0 };
  // The hit knows where the view is shown, which during an animation is not where it is laid out.
  const base = owner === layer ? target.location : transformPoint(target.point, inverse);
  const width = isRightToLeft(layer.environment) ? locate(owner)?.size.width : undefined;
  return (point) => {
    const step = transformPoint(minus(point, target.point), linear);
    const x = base.x + step.x;
    return { x: width === undefined ? x : width - x, y: base.y + step.y };
  };
}
