import { child, shape, type Child, group, type Item } from '../../renderer/display/index.js';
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
import { glyphOutline, glyphSize } from '../images/glyphs.js';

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

export const CHECKED: Sign = {
  disc: 'tint',
  lines: 'M6.5 11.5l3 3.5 6-8',
  color: 'onTint',
  lineWidth: 2,
};

export const UNCHECKED: Sign = {
  lines: 'M1 11a10 10 0 1 0 20 0a10 10 0 1 0 -20 0',
  color: 'tertiary',
  lineWidth: 1.5,
};

const keys = new WeakMap<Layer, [object, object]>();

/** A layer's own key belongs to its element. */
function keysFor(layer: Layer): [object, object] {
  const own = keys.get(layer) ?? [{}, {}];
  keys.set(layer, own);
  return own;
}

/** A sign in the middle of a box. */
export function paintSign(
  layer: Layer,
  box: Size,
  { disc, lines, color, lineWidth }: Sign,
): Child[] {
  const { environment } = layer;
  const own = keysFor(layer);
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

/** The chevron of a link, in the middle of a box. */
export function paintChevron(layer: Layer, box: Size): Item {
  const { environment } = layer;
  const sign = { name: 'forward', scale: scaleIn(environment) } as const;
  const size = glyphSize(sign);
  const color = resolveColor('tertiary', environment);
  const glyph = shape(keysFor(layer)[1], size, glyphOutline(sign, environment), color);
  return group(box, [child(glyph, (box.width - size.width) / 2, (box.height - size.height) / 2)]);
}
