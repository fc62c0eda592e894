import type { EdgeInsets } from '../../renderer/values/index.js';

export type RowRole = 'row' | 'header' | 'footer';

export const CARD_INSET = 16;
export const CARD_RADIUS = 26;
export const SECTION_SPACING = 35;

const insets = (top: number, bottom: number) => ({ top, leading: 16, bottom, trailing: 16 });

export const DEFAULT_INSETS: Record<RowRole, EdgeInsets> = {
  row: insets(15, 15),
  header: insets(10, 10),
  footer: insets(8, 6),
};
