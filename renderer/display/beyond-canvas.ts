import { blursBackdrop } from './backdrop.js';
import { type Item } from './items.js';

/**
 * Whether only an element can show an item in a page: a picture that moves, a blur of the page behind it,
 * or new colours for what may hold another site's picture, whose pixels a script cannot read.
 */
export const isBeyondCanvas = (item: Item): boolean =>
  item.kind === 'group'
    ? item.recolor !== undefined
    : item.kind === 'image'
      ? item.mayMove
      : blursBackdrop(item);
