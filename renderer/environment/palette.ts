import { evaluateWithoutPage } from '../values/color-expression.js';
import type { Rgba } from '../values/color.js';
import type { ColorScheme } from '../values/system-colors.js';
import { EnvironmentKey } from './environment.js';

/** Gives the colours that depend on the page. A change of theme comes as a new palette. */
export interface Palette {
  readonly colorOf: (expression: string, scheme: ColorScheme) => Rgba | undefined;
}

export const NO_PALETTE: Palette = { colorOf: evaluateWithoutPage };

export const paletteKey = new EnvironmentKey(NO_PALETTE);
