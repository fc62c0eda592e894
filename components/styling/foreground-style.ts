import {
  checkStyle,
  EnvironmentKey,
  foregroundStyleKey,
  isStyle,
  type Environment,
  type ShapeStyle,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

/** Whether a style was asked for, even `'primary'`. Controls tint their labels where none was. */
export const hasForegroundStyleKey = new EnvironmentKey(false, { affects: 'look' });

/** For the second tone of an icon. */
export const secondStyleKey = new EnvironmentKey<ShapeStyle | null>(null, { affects: 'look' });

export const withForegroundStyle = (environment: Environment, style: ShapeStyle): Environment =>
  environment
    .with(foregroundStyleKey, style)
    .with(hasForegroundStyleKey, true)
    .with(secondStyleKey, null);

/**
 * Sets what the text and shapes inside are filled with. That is `'primary'` by default.
 * @example foregroundStyle('secondary')
 */
export const foregroundStyle = defineModifier(
  'foregroundStyle',
  (chain, style: ShapeStyle, second?: ShapeStyle) => {
    chain.environment = withForegroundStyle(chain.environment, checkStyle(style, chain.check));
    // `styles.map(foregroundStyle)` passes an index.
    if (isStyle(second)) chain.inherit(secondStyleKey, checkStyle(second, chain.check));
  },
);
