import { EnvironmentKey, type Environment } from './environment.js';
import type { ColorScheme, ColorSchemeContrast } from './system-colors.js';

export const COLOR_SCHEMES: readonly ColorScheme[] = ['light', 'dark'];
export const LAYOUT_DIRECTIONS: readonly LayoutDirection[] = ['leftToRight', 'rightToLeft'];

/** Which side is the leading one. */
export type LayoutDirection = 'leftToRight' | 'rightToLeft';

/** Whether there is as little room on an axis as a phone has across its short side. */
export type SizeClass = 'compact' | 'regular';

/** `'landscape'` is wider than tall. */
export type Orientation = 'portrait' | 'landscape';

export const colorSchemeKey = new EnvironmentKey<ColorScheme>('light');
export const contrastKey = new EnvironmentKey<ColorSchemeContrast>('standard');
export const layoutDirectionKey = new EnvironmentKey<LayoutDirection>('leftToRight');
export const displayScaleKey = new EnvironmentKey(1);

/** Set where layout must be the same on every screen, since a server has done it too. */
export const roundsToPointsKey = new EnvironmentKey(false);

/** To which fraction of a point layout rounds. */
export const layoutScaleIn = (environment: Environment): number =>
  environment.get(roundsToPointsKey) ? 1 : environment.get(displayScaleKey);
export const horizontalSizeClassKey = new EnvironmentKey<SizeClass>('regular');
export const verticalSizeClassKey = new EnvironmentKey<SizeClass>('regular');
export const orientationKey = new EnvironmentKey<Orientation>('portrait');
export const reduceMotionKey = new EnvironmentKey(false);
export const reduceTransparencyKey = new EnvironmentKey(false);
export const forcedColorsKey = new EnvironmentKey(false);
export const keyboardHeightKey = new EnvironmentKey(0);

/** Whether anything further out may be unsafe. Where nothing is, backgrounds need not look. */
export const hasSafeAreaKey = new EnvironmentKey(false);

export const isRightToLeft = (environment: Environment): boolean =>
  environment.get(layoutDirectionKey) === 'rightToLeft';

/** A language tag. It is empty where neither the page nor a view has given one. */
export const localeKey = new EnvironmentKey('');
/** The page's own, which an element need not repeat. */
export const pageLocaleKey = new EnvironmentKey('');

/** A language tag in its usual form, or `undefined` for what is none. Pages often write `en_US`. */
export function toLocale(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

/** Whether the views are there for one picture, in which time stands still. */
export const isStillKey = new EnvironmentKey(false);
