import { modifier } from '../core/modifier.js';
import { isInListKey } from '../core/row-keys.js';

/** For what lies in a list, but whose links and labels should not look like rows. */
export const outsideRows = modifier('row', (chain) => chain.inherit(isInListKey, false));
