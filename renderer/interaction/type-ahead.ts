import type { Collection } from './collection.js';
import { hasCommand, type KeyPress } from './keys.js';

/** Letters that follow each other within this many milliseconds form one search. */
const TYPING_PAUSE = 700;

/** Case and accents do not count, so "e" finds "Émile". */
const fold = (text: string) =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLocaleLowerCase();

/** Finds the item that starts with the letters that are typed. */
export class TypeAhead {
  private search = '';
  private typedAt = -Infinity;

  /** Whether a key is a letter of a search. A space is one only in the middle of a search. */
  accepts(press: KeyPress): boolean {
    // Windows reports AltGr as Ctrl and Alt.
    const isShortcut = hasCommand(press) && !(press.ctrlKey && press.altKey);
    return /^.$/u.test(press.key) && !isShortcut && (press.key !== ' ' || this.isTyping(press));
  }

  /** Adds a letter, and gives the index of the next item that matches, or `from` if none does. */
  find(press: KeyPress, items: Collection, from: number, isEligible: (index: number) => boolean) {
    const letter = fold(press.key);
    this.search = this.isTyping(press) ? this.search + letter : letter;
    this.typedAt = press.timeStamp ?? 0;
    // The same letter again goes on to the next item that starts with it.
    const isCycling = this.search.replaceAll(letter, '') === '';
    const prefix = isCycling ? letter : this.search;
    const start = Math.max(0, isCycling ? from + 1 : from);
    for (let step = 0; step < items.length; step++) {
      const index = (start + step) % items.length;
      if (fold(items[index]?.text?.trim() ?? '').startsWith(prefix) && isEligible(index))
        return index;
    }
    return from;
  }

  reset(): void {
    this.typedAt = -Infinity;
  }

  private isTyping({ timeStamp = 0 }: KeyPress): boolean {
    return timeStamp - this.typedAt < TYPING_PAUSE;
  }
}
