/** A whole number, as most are, prints much faster as an integer. */
export const px = (value: number): string =>
  (value | 0) === value ? `${value | 0}px` : `${Math.round(value * 1e4) / 1e4}px`;
