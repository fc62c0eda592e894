// The parser of @internationalized/number knows the digits of few scripts, and drops a group's
// separator wherever it stands, which makes 15 of "1 5".
import { editBetween } from '../../renderer/values/index.js';
import { toPlainCharacters } from './number-characters.js';
import { symbolsOf, type NumberSymbols } from './number-symbols.js';

export interface Reading {
  /** `null` for a text with no digits, and for one with a problem. */
  readonly number: number | null;
  /** More typing may make a number of an incomplete text, and not of an invalid one. */
  readonly problem?: 'incomplete' | 'invalid';
  /** Its digits with what lies among them, if the separators there are known to be for thousands. */
  readonly grouped?: string | undefined;
}

const ARABIC_DECIMAL = '٫';
const SEPARATORS = /[.,' ٬]/g;
/** What stands before the digits, the digits with their separators, and what follows. */
const PARTS = /^([^\d.,٫٬]*)([\d.,٫٬](?:[\d.,' ٫٬]*[\d.,'٫٬])?)?(.*)$/;
/** Groups of three, or of two before the last as in India. */
const EVEN_GROUPS = /^[1-9](?:\d{0,2}(\D)\d{3}(?:\1\d{3})*|\d?(\D)(?:\d\d\2)+\d{3})$/;
const UNFINISHED_GROUPS = /^[1-9]\d{0,2}(\D)(?:\d{2,3}\1)*\d{1,2}$/;

const INVALID: Reading = { number: null, problem: 'invalid' };
const INCOMPLETE: Reading = { number: null, problem: 'incomplete' };

const countSeparators = (text: string) => text.match(SEPARATORS)?.length ?? 0;
const isWhole = (text: string) => /^\d*$/.test(text) || EVEN_GROUPS.test(text);

/** Whether an edit leaves the separators what they were, though it may leave the groups uneven. */
function keepsGroups(before: string, after: string, decimal: string): boolean {
  const { start, removed: count, inserted } = editBetween(before, after);
  const removed = before.slice(start, start + count);
  // What is pasted over all of a number may begin and end like it.
  const spansDecimal = start + count < before.length && count > 1 && removed.includes(decimal);
  const isReplacement = (count > 0 && inserted !== '') || spansDecimal;
  return (
    countSeparators(inserted.replace(decimal, '')) === 0 &&
    (!isReplacement || countSeparators(after) > 1)
  );
}

/** Reads what is typed or pasted. It drops no character but those that cannot change the number. */
export class NumberReader {
  private readonly symbols: NumberSymbols;
  private readonly isPercent: boolean;

  constructor(locale: string, format: Intl.NumberFormatOptions) {
    this.symbols = symbolsOf(locale, format);
    this.isPercent = format.style === 'percent';
  }

  /** The `grouped` of a text that the format wrote. */
  groupsOf(text: string): string {
    return this.split(text).figures;
  }

  /** `grouped` is that of the text before this edit. */
  read(text: string, grouped?: string): Reading {
    const { before, figures, after } = this.split(text);
    const sign = this.signOf(before, after, figures !== '');
    if (typeof sign !== 'string') return { ...sign, grouped };
    const reading = this.readFigures(figures, grouped);
    if (!('whole' in reading)) return { ...reading, grouped };
    const { whole, fraction, isGrouped } = reading;
    if (whole + fraction === '') return { number: null };
    if (!isExact(whole)) return { ...INVALID, grouped };
    // A division would make 0.011000000000000001 of 1.1.
    const number = Number(`${sign}0${whole}.${fraction}0e${this.isPercent ? -2 : 0}`);
    return { number, grouped: isGrouped ? figures : undefined };
  }

  private split(text: string) {
    const plain = toPlainCharacters(text);
    const bare = this.symbols.affixes.reduce(withoutAffix, plain);
    const [, before = '', figures = '', after = ''] = PARTS.exec(bare) ?? [];
    return {
      before: before.replaceAll(' ', ''),
      figures: figures.replaceAll(ARABIC_DECIMAL, this.symbols.decimal),
      after: after.replaceAll(' ', ''),
    };
  }

  private signOf(before: string, after: string, hasFigures: boolean): '' | '-' | Reading {
    const { affixes, hasTrailingMinus, hasParentheses } = this.symbols;
    const around = `${before}#${after}`;
    if (around === '#' || around === '+#') return '';
    if (around === '-#' || (hasTrailingMinus && around === '#-')) return '-';
    if (hasParentheses && around === '(#)') return '-';
    const rest = (hasFigures ? after : before).replace(/^[-+(]/, '');
    const startsAffix =
      rest !== '' && affixes.some((affix) => affix.replaceAll(' ', '').startsWith(rest));
    return startsAffix || (hasParentheses && around === '(#') ? INCOMPLETE : INVALID;
  }

  /** A point or a comma that cannot be for thousands starts the fraction. */
  private readFigures(figures: string, grouped: string | undefined) {
    const { decimal, group } = this.symbols;
    const [head = '', fraction, another] = figures.split(decimal);
    if (another !== undefined || /\D/.test(fraction ?? '')) return INVALID;
    const asGroups = (isGrouped: boolean) => ({
      whole: head.replace(SEPARATORS, ''),
      fraction: fraction ?? '',
      isGrouped,
    });

    const last = [...head.matchAll(SEPARATORS)].at(-1);
    if (!last) return asGroups(false);
    const [mark, front, tail] = [last[0], head.slice(0, last.index), head.slice(last.index + 1)];
    const isEdited = grouped !== undefined && keepsGroups(grouped, figures, decimal);
    if (isEdited && (tail !== '' || fraction !== undefined)) return asGroups(true);
    const mayBeDecimal =
      fraction === undefined && (mark === '.' || mark === ',') && !front.includes(mark);
    if (EVEN_GROUPS.test(head) && (mark === group || !mayBeDecimal))
      return asGroups(fraction !== undefined);
    if (mayBeDecimal && isWhole(front))
      return { whole: front.replace(SEPARATORS, ''), fraction: tail, isGrouped: false };
    if (fraction !== undefined) return INVALID;
    if (tail === '' && front !== '' && (isWhole(front) || isEdited)) return asGroups(isEdited);
    return UNFINISHED_GROUPS.test(head) || UNFINISHED_GROUPS.test(`${head}0`)
      ? INCOMPLETE
      : INVALID;
  }
}

/** Takes a currency or a unit from before the digits or after them, but never from among them. */
function withoutAffix(text: string, affix: string): string {
  const index = /^\D*\d/.exec(text)?.[0].includes(affix)
    ? text.indexOf(affix)
    : text.lastIndexOf(affix);
  if (index < 0) return text;
  const [before, after] = [text.slice(0, index), text.slice(index + affix.length)];
  return /\d/.test(before) && /\d/.test(after) ? text : `${before} ${after}`;
}

/** Past 2⁵³ a number cannot hold every digit. */
function isExact(whole: string): boolean {
  const number = Number(whole);
  const shown = () => number.toLocaleString('en-US', { useGrouping: false });
  return Number.isSafeInteger(number) || shown() === whole.replace(/^0+/, '');
}
