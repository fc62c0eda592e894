import type { ColorScheme } from '../values/system-colors.js';
import { EnvironmentKey, type Environment } from './environment.js';

/** Which side is the leading one. */
export type LayoutDirection = 'leftToRight' | 'rightToLeft';

export const colorSchemeKey = new EnvironmentKey<ColorScheme>('light');
export const layoutDirectionKey = new EnvironmentKey<LayoutDirection>('leftToRight');
export const displayScaleKey = new EnvironmentKey(1);

export const isRightToLeft = (environment: Environment): boolean =>
  environment.get(layoutDirectionKey) === 'rightToLeft';
