import { largest, sum, type Axis } from '../values/index.js';
import type { ViewDimensions } from './alignment.js';

declare const axisBrand: unique symbol;

/** A line that views can be lined up on. */
export class Guide<A extends Axis = Axis> {
  declare readonly [axisBrand]: A;

  /** @internal */
  constructor(
    /** @internal The axis that the guide's value is measured along. */
    readonly axis: A,
    /** @internal */
    readonly defaultValue: (dimensions: ViewDimensions) => number,
    /** @internal Makes a container's value from its children's. Without it, none passes out. */
    readonly merge?: (values: number[]) => number,
    /** @internal For an edge or a centre: how far along the view it lies. */
    readonly fraction?: 0 | 0.5 | 1,
  ) {}

  /** @internal */
  equals(other: unknown): boolean {
    return this === other;
  }
}

const atFraction = <A extends Axis>(axis: A, fraction: 0 | 0.5 | 1) =>
  new Guide(
    axis,
    (d) => (fraction === 0 ? 0 : fraction * (axis === 'horizontal' ? d.width : d.height)),
    undefined,
    fraction,
  );

const highest = (values: number[]) => values.reduce((a, b) => Math.min(a, b));
const lowest = (values: number[]) => largest(values, -Infinity);

export const HorizontalGuides = {
  leading: atFraction('horizontal', 0),
  center: atFraction('horizontal', 0.5),
  trailing: atFraction('horizontal', 1),
};

export const VerticalGuides = {
  top: atFraction('vertical', 0),
  center: atFraction('vertical', 0.5),
  bottom: atFraction('vertical', 1),
  firstTextBaseline: new Guide('vertical', (d) => d.height, highest),
  lastTextBaseline: new Guide('vertical', (d) => d.height, lowest),
};

export const customGuide = <A extends Axis>(
  axis: A,
  defaultValue: (dimensions: ViewDimensions) => number,
) => new Guide(axis, defaultValue, (values) => sum(values) / values.length);
