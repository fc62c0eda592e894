const ITEMS = ':is([role^="menuitem"], [role="option"]):not(:disabled, [aria-disabled="true"])';

/** Letters that follow each other within this many milliseconds form one search. */
const TYPING_PAUSE = 700;

export const itemsIn = (list: Element): HTMLElement[] => [
  ...list.querySelectorAll<HTMLElement>(ITEMS),
];

const nameOf = (item: Element) =>
  (item.getAttribute('aria-label') ?? item.textContent).trim().toLocaleLowerCase();

/** Finds the item that a key leads to, in a menu or a listbox. */
export class ListKeys {
  private search = '';
  private typedAt = -Infinity;

  /** Whether a space would be part of a search, and not a press. */
  isTyping({ timeStamp }: KeyboardEvent): boolean {
    return timeStamp - this.typedAt < TYPING_PAUSE;
  }

  /** `undefined` for a key that means nothing here. A menu wraps around, and a listbox does not. */
  target(event: KeyboardEvent, items: readonly HTMLElement[], wraps: boolean) {
    const index = items.indexOf(event.target as HTMLElement);
    const last = items.length - 1;
    const steps: Record<string, number | undefined> = {
      ArrowDown: wraps && index === last ? 0 : Math.min(index + 1, last),
      ArrowUp: wraps && index <= 0 ? last : Math.max(index - 1, 0),
      Home: 0,
      End: last,
      PageUp: Math.max(index - 10, 0),
      PageDown: Math.min(index + 10, last),
    };
    const step = steps[event.key];
    if (step === undefined) return this.typeAhead(event, items, index);
    this.typedAt = -Infinity;
    return items[step];
  }

  private typeAhead(event: KeyboardEvent, items: readonly HTMLElement[], index: number) {
    const { key, ctrlKey, metaKey } = event;
    const isTyping = this.isTyping(event);
    if (!/^.$/u.test(key) || ctrlKey || metaKey || (key === ' ' && !isTyping)) return undefined;
    const letter = key.toLocaleLowerCase();
    this.search = isTyping ? this.search + letter : letter;
    this.typedAt = event.timeStamp;
    // The same letter again goes on to the next item that starts with it.
    const isCycling = this.search.replaceAll(letter, '') === '';
    const start = Math.max(0, isCycling ? index + 1 : index);
    const prefix = isCycling ? letter : this.search;
    const inTurn = [...items.slice(start), ...items.slice(0, start)];
    return inTurn.find((item) => nameOf(item).startsWith(prefix)) ?? items[index];
  }
}
