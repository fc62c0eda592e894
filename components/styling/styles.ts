import { LARGEST_RADIUS, type ShadowOptions } from '../../renderer/display/index.js';
import {
  Check,
  checkColor,
  checkStyle,
  clamp,
  inkOf,
  isColor,
  resolveColor,
  resolveStyle,
  shadowsOf,
  StyleDefinition,
  type ColorValue,
  type Environment,
  type Paint,
  type PaintShadow,
  type Rgba,
  type ShapeStyle,
} from '../../renderer/values/index.js';

const warned = new Set<string>();

class TranslucentStyle extends StyleDefinition {
  override readonly isColor: boolean;

  constructor(
    private readonly style: ShapeStyle,
    private readonly opacity: number,
  ) {
    super();
    this.isColor = !(style instanceof StyleDefinition) || style.isColor;
  }

  resolve(environment: Environment): Paint {
    const paint = resolveStyle(this.style, environment);
    const fade = (color: Rgba) => ({ ...color, alpha: color.alpha * this.opacity });
    const own = inkOf(paint);
    const shadows = shadowsOf(paint);
    const ink = isColor(own)
      ? fade(own)
      : { ...own, stops: own.stops.map((stop) => ({ ...stop, color: fade(stop.color) })) };
    return shadows.length > 0 ? { ink, shadows } : ink;
  }
}

/**
 * A colour or any other style, with its opacity multiplied by a number from 0 to 1.
 * @example background(withOpacity('blue', 0.2))
 */
export function withOpacity(color: ColorValue, opacity: number): ColorValue;
export function withOpacity(style: ShapeStyle, opacity: number): ShapeStyle;
export function withOpacity(style: ShapeStyle, opacity: number): ShapeStyle {
  const check = new Check('withOpacity()', warned);
  const amount = clamp(check.number('the opacity', opacity) ?? 1, 0, 1);
  return new TranslucentStyle(checkStyle(style, check), amount);
}

class ShadowedStyle extends StyleDefinition {
  constructor(
    private readonly style: ShapeStyle,
    private readonly shadow: Omit<PaintShadow, 'color'> & { color: ColorValue },
  ) {
    super();
  }

  resolve(environment: Environment): Paint {
    const paint = resolveStyle(this.style, environment);
    const shadow = { ...this.shadow, color: resolveColor(this.shadow.color, environment) };
    return { ink: inkOf(paint), shadows: [...shadowsOf(paint), shadow] };
  }
}

function shadowed(style: ShapeStyle, options: ShadowOptions, isInner: boolean): ShapeStyle {
  const check = new Check(isInner ? 'innerShadow()' : 'dropShadow()', warned);
  const { color, radius, x, y } = check.options(options, ['color', 'radius', 'x', 'y']);
  return new ShadowedStyle(checkStyle(style, check), {
    isInner,
    color: checkColor(color ?? (isInner ? 'rgb(0 0 0 / 55%)' : 'rgb(0 0 0 / 33%)'), check),
    radius: Math.min(check.length('radius', radius) ?? 0, LARGEST_RADIUS),
    x: check.number('x', x) ?? 0,
    y: check.number('y', y) ?? 0,
  });
}

/**
 * A style with a shadow behind whatever it fills. The shadow is black at 33% by default.
 * @example fill(dropShadow('white', { radius: 4, y: 2 }))
 */
export const dropShadow = (style: ShapeStyle, options: ShadowOptions): ShapeStyle =>
  shadowed(style, options, false);

/**
 * A style with a shadow inside the edges of whatever it fills. The shadow is black at 55% by default.
 * @example stroke(innerShadow('orange', { radius: 3, y: 2 }), { lineWidth: 20 })
 */
export const innerShadow = (style: ShapeStyle, options: ShadowOptions): ShapeStyle =>
  shadowed(style, options, true);
