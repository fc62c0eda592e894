import { element } from '../core/element.js';
import { defineModifier } from '../core/modifier.js';

/** A finger that has gone this far is scrolling. */
const DISTANCE = 10;

let startY = 0;
/** The moves that a modifier further in has ruled on. */
const decided = new WeakSet<Event>();

/**
 * With `'immediately'`, a finger that scrolls a scroll view inside takes the focus from any field,
 * which closes the keyboard. `'never'` is the default.
 * @example <Form modifiers={[scrollDismissesKeyboard('immediately')]}>…</Form>
 */
export const scrollDismissesKeyboard = defineModifier(
  'scrollDismissesKeyboard',
  (chain, mode: 'immediately' | 'never') => {
    const dismisses = chain.check.lookUp('the mode', mode, { immediately: true, never: false });
    const touchstart = ({ touches }: TouchEvent) => (startY = touches[0]?.clientY ?? 0);
    // A scroll event would not do: the browser also scrolls to show the field that it has just focused.
    const touchmove = (event: TouchEvent) => {
      if (decided.has(event)) return;
      decided.add(event);
      if (!dismisses) return;
      const target = event.target as Element;
      const { activeElement: field } = target.getRootNode() as Partial<DocumentOrShadowRoot>;
      const isScrolling = Math.abs((event.touches[0]?.clientY ?? startY) - startY) > DISTANCE;
      if (!isScrolling || field === target || !target.closest('.quoin-scroller')) return;
      if (field?.matches('input, textarea, [contenteditable]')) (field as HTMLElement).blur();
    };
    chain.apply(element({ attributes: {}, on: { touchstart, touchmove } }));
  },
);
