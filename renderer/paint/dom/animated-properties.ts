import { measureCorners } from '../../display/index.js';
import {
  chainProjections,
  compose,
  isTranslation,
  projectionToCss,
  toCss,
  transformToCss,
  translation,
  type Point,
  type Projection,
  type Rect,
  type Rgba,
  type Transform,
} from '../../values/index.js';
import { px } from './px.js';

/** A CSS property that a compositor can animate. */
export interface AnimatedProperty<T> {
  /** As keyframes spell it. */
  readonly name: string;
  /** A value's numbers, scaled so that a third of one cannot be seen. */
  readonly measure: (value: T) => readonly number[];
  readonly toCss: (values: readonly T[]) => string[];
}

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
  const move = ({ tx, ty }: Transform) => `translate(${px(tx)}, ${px(ty)})`;
  if (values.every((value) => isTranslation(value) && !isProjection(value)))
    return values.map(move);
  // A browser cannot find the way to or from a matrix that flattens, as a scale of 0 does.
  if (values.every((value) => value.b === 0 && value.c === 0 && !isProjection(value)))
    return values.map((value) => `${move(value)} scale(${value.a}, ${value.d})`);
  return values.map(matrixOf);
}

/**
 * For an element whose content lies in a rectangle. Moves go by it too: with `translate`, WebKit
 * would show an element in front of those that it passes under.
 */
export const transformProperty = (content: Rect | undefined): AnimatedProperty<Transform> => ({
  name: 'transform',
  measure: content ? measureCorners(content) : ({ a, b, c, d, tx, ty }) => [a, b, c, d, tx, ty],
  toCss: transformsToCss,
});

/** An element's own transform, and then a move. */
export function thenMoved(own: Transform, { x, y }: Point): Transform {
  const move = translation(x, y);
  return isProjection(own) ? chainProjections(own, move) : compose(own, move);
}
