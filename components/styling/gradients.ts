import { toUnitPoint, type UnitPoint } from '../../renderer/layout/index.js';
import {
  Check,
  checkColor,
  isRightToLeft,
  resolveColor,
  show,
  StyleDefinition,
  type ColorValue,
  type Environment,
  type Gradient,
  type Point,
  type ShapeStyle,
} from '../../renderer/values/index.js';

/** A colour, and where it lies along a gradient. */
export interface GradientStop {
  color: ColorValue;
  /** From 0 to 1. */
  location: number;
}

/** Colours that are spread evenly, or stops that each have a place. */
export type GradientColors =
  | { colors: readonly ColorValue[]; stops?: never }
  | { stops: readonly GradientStop[]; colors?: never };

export type LinearGradientOptions = GradientColors & {
  /** @default 'top' */
  startPoint?: UnitPoint;
  /** @default 'bottom' */
  endPoint?: UnitPoint;
};

export type RadialGradientOptions = GradientColors & {
  /** @default 'center' */
  center?: UnitPoint;
  /** @default 0 */
  startRadius?: number;
  endRadius: number;
};

export type EllipticalGradientOptions = GradientColors & {
  /** @default 'center' */
  center?: UnitPoint;
  /** @default 0 */
  startRadiusFraction?: number;
  /** @default 0.5, which reaches the edges of the frame */
  endRadiusFraction?: number;
};

export type AngularGradientOptions = GradientColors & {
  /** @default 'center' */
  center?: UnitPoint;
  /**
   * Degrees, clockwise from three o'clock.
   * @default 0
   */
  startAngle?: number;
  /** @default a full turn after `startAngle` */
  endAngle?: number;
};

type WithoutStops<Each> = Each extends Gradient ? Omit<Each, 'stops'> : never;

class GradientStyle extends StyleDefinition {
  constructor(
    private readonly stops: readonly GradientStop[],
    private readonly geometry: WithoutStops<Gradient>,
  ) {
    super();
  }

  resolve(environment: Environment): Gradient {
    const { geometry } = this;
    const stops = this.stops.map(({ color, location }) => {
      return { color: resolveColor(color, environment), location };
    });
    const place = ({ x, y }: Point) => ({ x: isRightToLeft(environment) ? 1 - x : x, y });
    return geometry.kind === 'linear'
      ? { ...geometry, stops, start: place(geometry.start), end: place(geometry.end) }
      : { ...geometry, stops, center: place(geometry.center) };
  }
}

const warned = new Set<string>();

function toStops({ colors, stops }: GradientColors, check: Check): GradientStop[] {
  const list: unknown = colors ?? stops;
  const remedy = `Pass colors, as in ['red', 'blue'], or stops, as in [{ color: 'red', location: 0 }].`;
  if (colors && (stops as unknown)) throw check.error('it has both colors and stops', remedy);
  if (!Array.isArray(list))
    throw check.error(`${stops ? 'stops' : 'colors'} is ${show(list)}`, remedy);
  return list.map((entry: GradientStop, index) => {
    const even = index / Math.max(1, list.length - 1);
    if (colors) return { color: checkColor(entry, check), location: even };
    const { color, location } = check.options(entry, ['color', 'location']);
    return {
      color: checkColor(color, check),
      location: check.number('location', location) ?? even,
    };
  });
}

/**
 * A style whose colours change along a line through the view's frame.
 * @example linearGradient({ colors: ['pink', 'orange'], startPoint: 'leading', endPoint: 'trailing' })
 */
export function linearGradient(options: LinearGradientOptions): ShapeStyle {
  const check = new Check('linearGradient()', warned);
  check.options(options, ['colors', 'stops', 'startPoint', 'endPoint']);
  return new GradientStyle(toStops(options, check), {
    kind: 'linear',
    start: toUnitPoint('startPoint', options.startPoint ?? 'top', check),
    end: toUnitPoint('endPoint', options.endPoint ?? 'bottom', check),
  });
}

/**
 * A style whose colours change with the distance from a centre. Radii are in points.
 * @example radialGradient({ colors: ['yellow', 'orange'], endRadius: 40 })
 */
export function radialGradient(options: RadialGradientOptions): ShapeStyle {
  const check = new Check('radialGradient()', warned);
  check.options(options, ['colors', 'stops', 'center', 'startRadius', 'endRadius']);
  if ((options.endRadius as unknown) === undefined) {
    throw check.error(
      'endRadius is undefined',
      'Pass the distance at which the last colour is reached.',
    );
  }
  const radius = (name: 'startRadius' | 'endRadius') => check.length(name, options[name]) ?? 0;
  return new GradientStyle(toStops(options, check), {
    kind: 'radial',
    center: toUnitPoint('center', options.center ?? 'center', check),
    radii: [radius('startRadius'), radius('endRadius')],
  });
}

/**
 * A radial gradient that is stretched to the view's frame. Radii are fractions of its width and its height.
 * @example ellipticalGradient({ colors: ['yellow', 'clear'] })
 */
export function ellipticalGradient(options: EllipticalGradientOptions): ShapeStyle {
  const check = new Check('ellipticalGradient()', warned);
  check.options(options, ['colors', 'stops', 'center', 'startRadiusFraction', 'endRadiusFraction']);
  return new GradientStyle(toStops(options, check), {
    kind: 'elliptical',
    center: toUnitPoint('center', options.center ?? 'center', check),
    radii: [
      check.length('startRadiusFraction', options.startRadiusFraction) ?? 0,
      check.length('endRadiusFraction', options.endRadiusFraction) ?? 0.5,
    ],
  });
}

/**
 * A style whose colours change around a centre.
 * @example angularGradient({ colors: ['red', 'blue', 'red'], startAngle: -90 })
 */
export function angularGradient(options: AngularGradientOptions): ShapeStyle {
  const check = new Check('angularGradient()', warned);
  check.options(options, ['colors', 'stops', 'center', 'startAngle', 'endAngle']);
  const start = check.number('startAngle', options.startAngle) ?? 0;
  return new GradientStyle(toStops(options, check), {
    kind: 'angular',
    center: toUnitPoint('center', options.center ?? 'center', check),
    angles: [start, check.number('endAngle', options.endAngle) ?? start + 360],
  });
}
