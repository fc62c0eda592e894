import {
  BoundedCache,
  clamp,
  Path,
  roundedRectCommands,
  type CornerRadii,
  type Rect,
  type RoundedCornerStyle,
} from '../values/index.js';

/** The cards and capsules of a screen have few sizes. One path for each is measured and printed once. */
const outlines = new BoundedCache(256, (key: string) => {
  const [box, radii, style] = JSON.parse(key) as Parameters<typeof roundedRectCommands>;
  const outline = Path.of(roundedRectCommands(box, radii, style));
  if (box.x === 0 && box.y === 0) boxes.set(outline, circularRadius(box, radii, style));
  return outline;
});

const boxes = new WeakMap<Path, number | undefined>();

/** Up to this radius, a continuous corner lies within a fifth of a point of a quarter circle. */
const NEARLY_CIRCULAR = 14;

function circularRadius({ width, height }: Rect, radii: CornerRadii, style: RoundedCornerStyle) {
  const radius = clamp(radii[0], 0, Math.min(width, height) / 2);
  const isCircular = style === 'circular' || radius <= NEARLY_CIRCULAR;
  return isCircular && radii.every((each) => each === radii[0]) ? radius : undefined;
}

/** The outline of a rectangle with rounded corners. It is shared, and must not be changed. */
export function roundedBox(box: Rect, radii: CornerRadii, style: RoundedCornerStyle): Path {
  // The key is JSON, which holds no infinity.
  const most = Math.abs(box.width) + Math.abs(box.height);
  if (!Number.isFinite(most)) return Path.of(roundedRectCommands(box, radii, style));
  return outlines.get(JSON.stringify([box, radii.map((radius) => Math.min(radius, most)), style]));
}

/** Vouches that a small outline lies within its shape's frame, as that of `roundedBox` at the origin does. */
export function withinFrame(outline: Path): Path {
  boxes.set(outline, undefined);
  return outline;
}

/** Whether a plain element can be cut to an outline. */
export const isWithinFrame = (outline: Path): boolean => boxes.has(outline);

/** The `border-radius` that gives such an outline, if one does. */
export const borderRadiusOf = (outline: Path): number | undefined => boxes.get(outline);
