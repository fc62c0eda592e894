import { element } from '../core/element.js';
import { modifier } from '../core/modifier.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { isInListKey } from './keys.js';

const heading = element({ attributes: { role: 'heading', 'aria-level': '2' } });
const outsideRows = modifier('section', (chain) => chain.inherit(isInListKey, false));
const footer = [font('footnote'), foregroundStyle('secondary'), outsideRows];

export const LIST_SECTIONS = {
  header: [font('headline'), foregroundStyle('secondary'), heading, outsideRows],
  footer,
};

export const COLUMN_SECTIONS = { header: [font('headline'), heading], footer };
