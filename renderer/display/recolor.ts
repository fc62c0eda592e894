/** Steps that change colours, as CSS's filter functions of the same names do. Angles are in degrees. CSS has none that
 * scales one channel, so those must lie under a mask, where a canvas draws them. */
export type Recolor = readonly (readonly [
  name: 'hue-rotate' | 'saturate' | 'brightness' | 'contrast' | 'invert' | 'red' | 'green' | 'blue',
  amount: number,
])[];

export const recolorToCss = (steps: Recolor): string =>
  steps
    .map(([name, amount]) => `${name}(${amount}${name === 'hue-rotate' ? 'deg' : ''})`)
    .join(' ');
