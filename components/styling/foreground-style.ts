import {
  checkStyle,
  EnvironmentKey,
  foregroundStyleKey,
  isStyle,
  type ShapeStyle,
} from '../../renderer/values/index.js';
import { modifier, type Modifier } from '../core/modifier.js';

/** Whether a style was asked for, even `'primary'`. Controls tint their labels where none was. */
export const hasForegroundStyleKey = new EnvironmentKey(false, { affects: 'look' });

/** For the second tone of an icon under `symbolRenderingMode('palette')`. */
export const secondStyleKey = new EnvironmentKey<ShapeStyle | null>(null, { affects: 'look' });

/**
 * Sets what the text and shapes inside are filled with. That is `'primary'` by default.
 * @example foregroundStyle('secondary')
 */
export const foregroundStyle = (style: ShapeStyle, second?: ShapeStyle): Modifier =>
  modifier('foregroundStyle', (chain) => {
    chain.inherit(foregroundStyleKey, checkStyle(style, chain.check));
    chain.inherit(hasForegroundStyleKey, true);
    // `styles.map(foregroundStyle)` passes an index.
    if (isStyle(second)) chain.inherit(secondStyleKey, checkStyle(second, chain.check));
  });
