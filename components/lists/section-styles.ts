import { element } from '../core/element.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { outsideRows } from './outside-rows.js';

const heading = element({ attributes: { role: 'heading', 'aria-level': '2' } });
const footer = [font('footnote'), foregroundStyle('secondary'), outsideRows];

export const LIST_SECTIONS = {
  header: [font('headline'), foregroundStyle('secondary'), heading, outsideRows],
  footer,
};

export const SIDEBAR_HEADER = [
  font({ textStyle: 'subheadline', weight: 'semibold' }),
  foregroundStyle('secondary'),
];

export const SIDEBAR_SECTIONS = { header: [SIDEBAR_HEADER, heading, outsideRows], footer };

export const COLUMN_SECTIONS = { header: [font('headline'), heading], footer };
