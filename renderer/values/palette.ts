import { evaluateWithoutPage } from './color-expression.js';
import type { Rgba } from './color.js';
import { EnvironmentKey } from './environment.js';
import type { ColorScheme } from './system-colors.js';

/** Gives the colours that depend on the page. A change of theme comes as a new palette. */
export interface Palette {
  readonly colorOf: (expression: string, scheme: ColorScheme) => Rgba | undefined;
}

export const NO_PALETTE: Palette = { colorOf: evaluateWithoutPage };

export const paletteKey = new EnvironmentKey(NO_PALETTE);
