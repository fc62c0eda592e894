import { NumberParser } from '@internationalized/number';
import { editBetween } from '../../renderer/values/index.js';

/** A field's text, and what is known of it. */
export interface NumberText {
  readonly text: string;
  /** Whether its separators are known to be for thousands, as those that a format wrote are. */
  readonly isGrouped: boolean;
}

interface Reading extends NumberText {
  readonly number: number | null;
}

/** One that follows a letter or a slash is part of a sign, such as "kr." or "B/.". */
const SEPARATORS = /(?<![\p{L}\p{M}/])[.,]/gu;
/** India has groups of two. */
const LEADING_GROUPS = /^(?!0)\p{Nd}{1,3}([.,]\p{Nd}{2,3})*$/u;
const LAST_GROUP = /^\p{Nd}{3}(?!\p{Nd})/u;

const separatorsIn = (text: string) => [...text.matchAll(SEPARATORS)];

/** The digits of a text, with what lies among them. */
const figuresOf = (text: string) => text.replace(/^\P{Nd}+/u, '');

/** Whether an edit leaves the separators what they were, though it may leave the groups uneven. */
function keepsGroups(before: string, after: string, decimal: string): boolean {
  const { start, removed: count, inserted } = editBetween(before, after);
  const added = inserted.replace(decimal, '');
  const removed = before.slice(start, start + count);
  // What is pasted over all of a number may begin and end like it.
  const spansDecimal = start + count < before.length && count > 1 && removed.includes(decimal);
  const isReplacement = (count > 0 && inserted !== '') || spansDecimal;
  return !/[.,]/.test(added) && (!isReplacement || separatorsIn(after).length > 1);
}

/** Shifts the digits, since a division would make 0.011000000000000001 of 1.1. */
function hundredthOf(number: number): number {
  const [digits = '', exponent] = number.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) - 2}`);
}

/** Reads what is typed. A point or a comma that cannot be for thousands starts the fraction. */
export class NumberReader {
  private readonly options: Intl.NumberFormatOptions;
  private readonly parser: NumberParser;
  private readonly isPercent: boolean;

  constructor(
    private readonly locale: string,
    format: Intl.NumberFormatOptions,
  ) {
    this.isPercent = format.style === 'percent';
    // How a number is rounded for show must not limit what is typed. The parser rounds percentages.
    const shown = Object.entries(format).filter(([key]) => !/Digits$|^rounding/.test(key));
    this.options = {
      ...Object.fromEntries(shown),
      ...(this.isPercent && { style: 'decimal' }),
      maximumFractionDigits: 20,
      useGrouping: true,
    };
    this.parser = new NumberParser(locale, this.options);
  }

  /** Gives nothing for a text that cannot become a number. */
  read(text: string, before: NumberText): Reading | undefined {
    const { decimal, group } = this.symbolsFor(text);
    const marks = separatorsIn(text).filter(([mark]) => mark !== decimal);
    const last = marks.at(-1);
    if (!last) return this.parse(text, text, false);

    const [head, tail] = [text.slice(0, last.index), text.slice(last.index + 1)];
    const whole = head.replace(SEPARATORS, '');
    if (new RegExp(`(?<![\\p{L}\\p{M}/])[${decimal}]`, 'u').test(head)) return undefined;
    const hasFraction = new RegExp(`^\\p{Nd}*[${decimal}]`, 'u').test(tail);
    const startsWell = LEADING_GROUPS.test(figuresOf(head));
    const isEven = startsWell && LAST_GROUP.test(tail);
    const wasGrouped =
      before.isGrouped && /^\p{Nd}/u.test(tail) && keepsGroups(before.text, text, decimal);

    if (wasGrouped || (isEven && hasFraction)) return this.parse(text, whole + tail, true);
    if (isEven && (last[0] === group || marks.length > 1))
      return this.parse(text, whole + tail, false);
    if (marks.length > 1 && !startsWell) return undefined;
    return this.parse(text, whole + decimal + tail, false);
  }

  /** `plain` is the text with no separator but the locale's decimal one. */
  private parse(text: string, plain: string, isGrouped: boolean): Reading | undefined {
    const bare = this.withoutPercent(plain);
    if (!this.parser.isValidPartialNumber(bare)) return undefined;
    const number = this.parser.parse(bare);
    if (!Number.isFinite(number)) return { text, isGrouped, number: null };
    return { text, isGrouped, number: this.isPercent ? hundredthOf(number) : number };
  }

  private withoutPercent(text: string): string {
    return this.isPercent ? text.replace(/[%٪]/, '') : text;
  }

  /** They go with the digits that are typed, which need not be the locale's. */
  private symbolsFor(text: string) {
    const digits = this.withoutPercent(text).replace(SEPARATORS, '');
    const numberingSystem = this.parser.getNumberingSystem(digits);
    const formatter = new Intl.NumberFormat(this.locale, { ...this.options, numberingSystem });
    const parts = formatter.formatToParts(10000.5);
    const symbol = (name: string) => parts.find(({ type }) => type === name)?.value;
    return { decimal: symbol('decimal') ?? '.', group: symbol('group') };
  }
}
