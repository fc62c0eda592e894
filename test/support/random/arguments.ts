// What the random views and modifiers are given.
import fc from 'fast-check';
import * as Q from 'quoin';

export const of = (...values) => fc.constantFrom(...values);
export const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
export const record = (fields) => fc.record(fields, { noNullPrototype: true });

/** Options of these names, each of which may be left out. */
export const some = (arbitrary, ...names) =>
  record(Object.fromEntries(names.map((name) => [name, maybe(arbitrary)])));

/** What an export returns for some arguments. A counterexample shows it as that call. */
export const call = (names, ...args) =>
  fc.tuple(of(...names.split(' ')), ...args).map(([name, ...values]) =>
    Object.defineProperty(Q[name](...values), fc.toStringMethod, {
      configurable: true,
      value: () => `${name}(${values.map((value) => fc.stringify(value)).join(', ')})`,
    }),
  );

export const TAME = fc.integer({ min: 0, max: 400 }).map((n) => n / 4);
export const HOSTILE = fc.oneof(TAME, of(NaN, Infinity, -Infinity, -1, -1e30, 0, 1e-30, 1e30));

const WORDS = 'a of the quick brown supercalifragilistic AVATAR 12:30 – fox,'.split(' ');
export const words = fc.array(of(...WORDS), { maxLength: 8 }).map((list) => list.join(' '));

export const Custom = Q.VerticalAlignment.custom((d) => d.height / 3);
export const alignment = of('center', 'topLeading', 'bottom', 'trailingLastTextBaseline');
export const axes = of('horizontal', 'vertical', 'both');
export const color = of('red', 'secondary', '#0a84ff80');
export const handler = of(() => undefined);
export const point = (number) => record({ x: number, y: number });
export const unitPoint = (number) => fc.oneof(of('top', 'center'), point(number));

export function style(number) {
  const [colors, center] = [fc.tuple(color, color), unitPoint(number)];
  const stop = record({ color, location: number });
  return fc.oneof(
    color,
    call('withOpacity', color, number),
    call('dropShadow innerShadow', color, some(number, 'radius', 'x', 'y')),
    call('linearGradient', record({ stops: fc.tuple(stop, stop), startPoint: center })),
    call('radialGradient', record({ colors, center, startRadius: number, endRadius: number })),
    call(
      'ellipticalGradient',
      record({ colors, center, startRadiusFraction: number, endRadiusFraction: number }),
    ),
    call('angularGradient', record({ colors, center, startAngle: number, endAngle: number })),
  );
}
