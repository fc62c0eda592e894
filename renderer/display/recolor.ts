/** Steps that change colours, as CSS's filter functions of the same names do. Angles are in degrees. */
export type Recolor = readonly (readonly [
  name: 'hue-rotate' | 'saturate' | 'brightness' | 'contrast' | 'invert',
  amount: number,
])[];

export const recolorToCss = (steps: Recolor): string =>
  steps
    .map(([name, amount]) => `${name}(${amount}${name === 'hue-rotate' ? 'deg' : ''})`)
    .join(' ');
