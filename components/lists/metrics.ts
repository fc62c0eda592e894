import type { EdgeInsets } from '../../renderer/values/index.js';
import type { ListStyle } from './keys.js';

export type RowRole = 'row' | 'header' | 'footer';

export const CARD_RADIUS = 26;
export const SECTION_SPACING = 35;

const insets = (top: number, bottom: number, side = 16) => ({
  top,
  leading: side,
  bottom,
  trailing: side,
});

/** Around all rows. Those of a grouped list leave the room at the top themselves, and half of that at the bottom. */
export const LIST_MARGINS: Record<ListStyle, EdgeInsets | undefined> = {
  grouped: insets(0, SECTION_SPACING / 2),
  plain: undefined,
  sidebar: insets(4, 8, 8),
};

const USUAL_INSETS = { row: insets(15, 15), header: insets(10, 10), footer: insets(8, 6) };

/** Around the content of each row. */
export const ROW_INSETS: Record<ListStyle, Record<RowRole, EdgeInsets>> = {
  grouped: USUAL_INSETS,
  plain: USUAL_INSETS,
  sidebar: { row: insets(11, 11, 12), header: insets(8, 8, 12), footer: insets(4, 4, 12) },
};
