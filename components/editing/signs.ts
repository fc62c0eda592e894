import { child, shape, type Child } from '../../renderer/display/index.js';
import { Layer } from '../../renderer/layout/index.js';
import { dynamicTypeSizeKey, typeScale } from '../../renderer/text/index.js';
import {
  colorOf,
  Environment,
  HAIRLINE,
  resolveColor,
  resolveStyle,
  scaling,
  type ColorValue,
  type ShapeStyle,
  type Size,
  pathFromSvg,
} from '../../renderer/values/index.js';

/** The round signs of edit mode are this wide, and grow with the type. */
const SIDE = 22;

export const scaleIn = (environment: Environment): number =>
  Math.min(2, typeScale('body', environment.get(dynamicTypeSizeKey)));

interface Sign {
  readonly disc?: ShapeStyle;
  /** Path data on a grid of 22 by 22. */
  readonly lines: string;
  readonly color: ColorValue;
  readonly lineWidth: number;
}

const keys = new WeakMap<Layer, [object, object]>();

/** A sign in the middle of a box. */
export function paintSign(
  layer: Layer,
  box: Size,
  { disc, lines, color, lineWidth }: Sign,
): Child[] {
  const { environment } = layer;
  const own = keys.get(layer) ?? [{}, {}];
  keys.set(layer, own);
  const scale = scaleIn(environment);
  const size = { width: SIDE * scale, height: SIDE * scale };
  const stroke = {
    ...HAIRLINE,
    lineWidth: lineWidth * scale,
    lineCap: 'round',
    lineJoin: 'round',
  } as const;
  const items = [
    shape(own[0], size, 'ellipse', colorOf(resolveStyle(disc ?? 'clear', environment))),
    shape(
      own[1],
      size,
      pathFromSvg(lines).applying(scaling(scale, scale)),
      resolveColor(color, environment),
      { stroke },
    ),
  ];
  return items.map((item) =>
    child(item, (box.width - size.width) / 2, (box.height - size.height) / 2),
  );
}
