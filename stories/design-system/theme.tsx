import {
  background,
  buttonStyle,
  disclosureGroupStyle,
  font,
  groupBoxStyle,
  pickerStyle,
  systemColors,
  textFieldStyle,
} from 'quoin';
import { BlockButton } from './block-button.js';
import { CardBox } from './card.js';
import { Chips } from './chips.js';
import { Fold } from './fold.js';
import { OutlinedField } from './outlined-field.js';

const PAPER = { light: '#fbf3e4', dark: '#201913' };
const SHEET = { light: '#fffdf8', dark: '#2e251c' };
const INK = { light: '#2b1d12', dark: '#f6ead6' };

export const COLORS = systemColors({
  accent: { light: '#a8371c', dark: '#ff9d70' },
  onTint: PAPER,
  primary: INK,
  secondary: { light: '#64503c', dark: '#cdb99c' },
  separator: INK,
  background: PAPER,
  groupedBackground: PAPER,
  secondaryBackground: SHEET,
  secondaryGroupedBackground: SHEET,
  selectedSegment: SHEET,
  red: { light: '#b00020', dark: '#ff9aa2' },
});

/** The whole brand, for the root of an app. */
export const theme = [
  buttonStyle(BlockButton),
  pickerStyle(Chips),
  textFieldStyle(OutlinedField),
  groupBoxStyle(CardBox),
  disclosureGroupStyle(Fold),
  font({ textStyle: 'body', design: 'monospaced', size: 15 }),
  background('background'),
  COLORS,
];
