import type { GroupTraits } from '../display/index.js';
import type { Environment } from '../values/index.js';
import { localeKey } from '../values/index.js';
import { fontChanges } from './fonts/font-changes.js';
import { fontFor, type Font } from './fonts/font.js';
import * as keys from './keys.js';
import { sizeAndPitch, typeScale } from './text-styles.js';

/** What an environment means for the measurements of the characters in it. */
export interface RunStyle {
  readonly environment: Environment;
  readonly font: Font;
  /** The room between one line's descent and the next one's ascent. */
  readonly leading: number;
  readonly rise: number;
  /** Set on the one character that stands for a view. */
  readonly box?: InlineBox;
  /** Set on the characters of a link. */
  readonly control?: InlineControl;
}

/** The room that a view takes on a line. */
export interface InlineBox {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
}

/** What takes the input of some characters, and has an element around them. */
export interface InlineControl {
  traits(): GroupTraits;
}

const SEMIBOLD = 600;
const REGULAR = 400;

let styles = { revision: -1, byEnvironment: new WeakMap<Environment, RunStyle>() };

export function runStyleOf(environment: Environment): RunStyle {
  const { revision } = fontChanges;
  if (styles.revision !== revision) styles = { revision, byEnvironment: new WeakMap() };
  let style = styles.byEnvironment.get(environment);
  if (!style) styles.byEnvironment.set(environment, (style = createRunStyle(environment)));
  return style;
}

function createRunStyle(environment: Environment): RunStyle {
  const { textStyle, size, weight, families, design, features, axes } = environment.get(
    keys.fontKey,
  );
  const typeSize = environment.get(keys.dynamicTypeSizeKey);
  const preset = sizeAndPitch(textStyle ?? 'body', typeSize);
  const scale = textStyle ? typeScale(textStyle, typeSize) : 1;
  const presetWeight = textStyle === 'headline' ? SEMIBOLD : REGULAR;
  const wanted = size === undefined ? preset.size : size * scale;
  const shown = wanted && Math.max(wanted, environment.get(keys.leastFontSizeKey));
  const font = fontFor({
    families,
    design,
    size: shown,
    weight: environment.get(keys.fontWeightKey) ?? weight ?? presetWeight,
    isItalic: environment.get(keys.italicKey),
    features: environment.get(keys.monospacedDigitKey) ? { ...features, tnum: 1 } : features,
    axes,
    locale: environment.get(localeKey),
    letterSpacing: environment.get(keys.trackingKey) || environment.get(keys.kerningKey),
  });
  const leading =
    size === undefined ? preset.pitch * (shown / wanted) - font.ascent - font.descent : 0;
  return { environment, font, leading, rise: environment.get(keys.baselineOffsetKey) };
}
