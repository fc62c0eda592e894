import { isEnabledKey } from '../../renderer/input/index.js';
import {
  DYNAMIC_TYPE_SIZES,
  dynamicTypeSizeKey,
  type DynamicTypeSize,
} from '../../renderer/text/index.js';
import {
  Check,
  COLOR_SCHEMES,
  colorSchemeKey,
  contrastKey,
  displayScaleKey,
  Environment,
  forcedColorsKey,
  horizontalSizeClassKey,
  keyboardHeightKey,
  LAYOUT_DIRECTIONS,
  layoutDirectionKey,
  localeKey,
  orientationKey,
  reduceMotionKey,
  reduceTransparencyKey,
  show,
  toLocale,
  verticalSizeClassKey,
  type ColorScheme,
  type ColorSchemeContrast,
  type EnvironmentKey,
  type LayoutDirection,
  type Orientation,
  type SizeClass,
} from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { CONTROL_SIZES, controlSizeKey, type ControlSize } from '../core/control-keys.js';
import { defineModifier } from '../core/modifier.js';
import { openURLKey, type OpenURLAction } from '../core/open-url.js';
import { minRowHeightIn, minRowHeightKey } from '../core/row-keys.js';
import { useScope } from '../core/scope.js';
import { checkStrings, stringsIn, stringsKey, type BuiltInStrings } from '../core/strings.js';

/** The built-in values that views inherit. For values of your own, use React's context. */
export interface EnvironmentValues {
  colorScheme: ColorScheme;
  /** `'increased'` when the system asks for more contrast. The system colours then follow. */
  colorSchemeContrast: ColorSchemeContrast;
  layoutDirection: LayoutDirection;
  /** A language tag, such as `'de-CH'`. It is the page's `lang`, or with none the browser's. */
  locale: string;
  /** Replaces words that Quoin's own views show or have read out. Those further out still hold. */
  strings: Partial<BuiltInStrings>;
  dynamicTypeSize: DynamicTypeSize;
  /** Device pixels in a point. */
  displayScale: number;
  /** `'compact'` in a Host narrower than 640. */
  horizontalSizeClass: SizeClass;
  /** `'compact'` in a Host lower than 480. */
  verticalSizeClass: SizeClass;
  /** The Host's, or the window's if the Host fits its content. */
  orientation: Orientation;
  /** Whether the user has asked the system for less motion. */
  accessibilityReduceMotion: boolean;
  /** The same for less transparency. Materials and glass are then opaque. */
  accessibilityReduceTransparency: boolean;
  /** Whether the user forces a palette on all pages, as with Windows' contrast themes. The system colours and all text then follow it. */
  forcedColors: boolean;
  /** How much of the window the on-screen keyboard covers. */
  keyboardHeight: number;
  /** What `controlSize` has set, for a style of your own to follow. */
  controlSize: ControlSize;
  /** The least height of a row in a List or a Form. It is 52 unless it is set. */
  defaultMinListRowHeight: number;
  /** `false` inside `disabled()`. */
  isEnabled: boolean;
  /** What a plain click on a Link calls. By default, the browser goes to the URL. */
  openURL: OpenURLAction;
}

interface Entry<Value> {
  key: EnvironmentKey<Value>;
  parse(name: string, value: unknown, check: Check, outer: Value): Value;
  /** What a view is told, where that is more than what was set. */
  read?: (environment: Environment) => Value;
}

const choice = <T extends string>(key: EnvironmentKey<T>, options: readonly T[]): Entry<T> => ({
  key,
  parse: (name, value, check) => check.oneOf(name, value, options),
});

const flag = (key: EnvironmentKey<boolean>): Entry<boolean> => ({
  key,
  parse(name, value, check) {
    if (typeof value === 'boolean') return value;
    throw check.error(`${name} is ${show(value)}`, 'Pass true or false.');
  },
});

const ENTRIES: { [Name in keyof EnvironmentValues]: Entry<EnvironmentValues[Name]> } = {
  colorScheme: choice(colorSchemeKey, COLOR_SCHEMES),
  colorSchemeContrast: choice(contrastKey, ['standard', 'increased']),
  layoutDirection: choice(layoutDirectionKey, LAYOUT_DIRECTIONS),
  locale: {
    key: localeKey,
    parse(name, value, check) {
      const locale = typeof value === 'string' ? toLocale(value) : undefined;
      if (locale) return locale;
      throw check.error(
        `${name} is ${show(value)}`,
        `Pass a language tag, such as 'de' or 'pt-BR'.`,
      );
    },
    read: (environment) =>
      environment.get(localeKey) || new Intl.NumberFormat().resolvedOptions().locale,
  },
  strings: {
    key: stringsKey,
    parse: (_, value, check, outer) => ({
      ...outer,
      ...checkStrings(value as BuiltInStrings, check),
    }),
    read: stringsIn,
  },
  dynamicTypeSize: choice(dynamicTypeSizeKey, DYNAMIC_TYPE_SIZES),
  displayScale: {
    key: displayScaleKey,
    parse(name, value, check) {
      if (typeof value === 'number' && value > 0 && value < Infinity) return value;
      throw check.error(`${name} is ${show(value)}`, 'Pass a number above 0, such as 2.');
    },
  },
  horizontalSizeClass: choice(horizontalSizeClassKey, ['compact', 'regular']),
  verticalSizeClass: choice(verticalSizeClassKey, ['compact', 'regular']),
  orientation: choice(orientationKey, ['portrait', 'landscape']),
  accessibilityReduceMotion: flag(reduceMotionKey),
  accessibilityReduceTransparency: flag(reduceTransparencyKey),
  forcedColors: flag(forcedColorsKey),
  controlSize: choice(controlSizeKey, CONTROL_SIZES),
  defaultMinListRowHeight: {
    key: minRowHeightKey as EnvironmentKey<number>,
    parse: (name, value, check) => check.length(name, value) ?? 0,
    read: minRowHeightIn,
  },
  isEnabled: flag(isEnabledKey),
  openURL: {
    key: openURLKey,
    parse: (name, value, check) => check.callback(name, value as OpenURLAction),
  },
  keyboardHeight: {
    key: keyboardHeightKey,
    parse: (name, value, check) => check.length(name, value) ?? 0,
  },
};

function entryFor<Name extends keyof EnvironmentValues>(name: Name, check: Check) {
  check.oneOf('the name', name, Object.keys(ENTRIES));
  return ENTRIES[name];
}

/**
 * Sets a built-in value for a view and all inside it.
 * @example <Group modifiers={[environment('colorScheme', 'dark')]}><Card /></Group>
 * @example <Group modifiers={[environment('openURL', (url) => navigate(url))]}><Pages /></Group>
 */
export const environment = defineModifier(
  'environment',
  <Name extends keyof EnvironmentValues>(
    chain: Chain,
    name: Name,
    value: EnvironmentValues[Name],
  ) => {
    const entry = entryFor(name, chain.check);
    chain.inherit(
      entry.key,
      entry.parse(name, value, chain.check, chain.environment.get(entry.key)),
    );
  },
);

/**
 * Reads a built-in value, and renders again when it changes.
 * @example const isDark = useEnvironment('colorScheme') === 'dark';
 */
export function useEnvironment<Name extends keyof EnvironmentValues>(
  name: Name,
): EnvironmentValues[Name] {
  const subject = 'useEnvironment()';
  const { environment } = useScope(subject);
  const { key, read } = entryFor(name, new Check(subject));
  return read ? read(environment) : environment.get(key);
}
