import { measureCorners, measurePoint } from '../../display/index.js';
import {
  projectionToCss,
  toCss,
  transformToCss,
  type Point,
  type Projection,
  type Rect,
  type Rgba,
  type Transform,
} from '../../values/index.js';
import { px } from './box.js';

/** A CSS property that a compositor can animate. */
export interface AnimatedProperty<T> {
  /** As keyframes spell it. */
  readonly name: string;
  /** A value's numbers, scaled so that a third of one cannot be seen. */
  readonly measure: (value: T) => readonly number[];
  readonly toCss: (values: readonly T[]) => string[];
}

/** It leaves `transform` to the element's own effect. */
export const TRANSLATE: AnimatedProperty<Point> = {
  name: 'translate',
  measure: measurePoint,
  toCss: (values) => values.map(({ x, y }) => `${px(x)} ${px(y)}`),
};

export const OPACITY: AnimatedProperty<number> = {
  name: 'opacity',
  measure: (value) => [value * 50],
  toCss: (values) => values.map(String),
};

const colorProperty = (name: string): AnimatedProperty<Rgba> => ({
  name,
  measure: ({ red, green, blue, alpha }) =>
    [red, green, blue, 255].map((part) => (part * alpha) / 5),
  toCss: (values) => values.map(toCss),
});

export const BACKGROUND_COLOR = colorProperty('backgroundColor');
export const FILL = colorProperty('fill');
export const STROKE = colorProperty('stroke');

const isProjection = (transform: Transform): transform is Projection => 'w' in transform;

export const matrixOf = (value: Transform): string =>
  isProjection(value) ? projectionToCss(value) : transformToCss(value);

function transformsToCss(values: readonly Transform[]): string[] {
  // A browser cannot find the way to or from a matrix that flattens, as a scale of 0 does.
  if (values.every((value) => value.b === 0 && value.c === 0 && !isProjection(value)))
    return values.map(({ a, d, tx, ty }) => `translate(${px(tx)}, ${px(ty)}) scale(${a}, ${d})`);
  return values.map(matrixOf);
}

/** For an element whose content lies in a rectangle. */
export const transformOf = (content: Rect): AnimatedProperty<Transform> => ({
  name: 'transform',
  measure: measureCorners(content),
  toCss: transformsToCss,
});
