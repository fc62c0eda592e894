export const px = (value: number): string => `${Math.round(value * 1e4) / 1e4}px`;
