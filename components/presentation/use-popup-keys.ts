import { useState } from 'react';
import { press } from '../../renderer/input/index.js';
import {
  TypeAhead,
  focusManagerOf,
  isTab,
  moveInCollection,
  overlayStackOf,
  tabOutOfMenu,
  type Collection,
} from '../../renderer/interaction/index.js';

const ITEMS = '[role^="menuitem"], [role="option"]';
const ITEMS_IN_PAGE = 10;

export const itemsIn = (list: Element): HTMLElement[] => [
  ...list.querySelectorAll<HTMLElement>(ITEMS),
];

/** A menu holds whatever views the app gives it, so only their elements tell what its items are. */
export const collectionOf = (elements: readonly HTMLElement[]): Collection =>
  elements.map((item) => ({
    id: item,
    isDisabled: item.matches('[aria-disabled=true]'),
    get text() {
      return item.getAttribute('aria-label') ?? item.textContent;
    },
  }));

export interface PopupKeyOptions {
  role: 'menu' | 'listbox';
  onClose: () => void;
  /** A key that closes it, beside Escape and Tab. */
  closingKey?: string | undefined;
  /** That of the control which opened it, so that a search goes on. */
  typeAhead?: TypeAhead | undefined;
}

/** Gives the keydown handler of a menu or a list box. */
export function usePopupKeys(options: PopupKeyOptions): (event: KeyboardEvent) => void {
  const { role, onClose, closingKey } = options;
  const [typeAhead] = useState(() => options.typeAhead ?? new TypeAhead());
  const isMenu = role === 'menu';

  return (event) => {
    const { key, altKey, shiftKey } = event;
    if (event.defaultPrevented) return;
    const list = event.currentTarget as HTMLElement;
    const items = itemsIn(list);
    const index = items.indexOf(event.target as HTMLElement);
    const move = moveInCollection(
      event,
      collectionOf(items),
      { index },
      {
        orientation: 'vertical',
        wraps: isMenu,
        pageSize: ITEMS_IN_PAGE,
        focusesDisabled: true,
        typeAhead,
      },
    );
    if (move) focusManagerOf(list).request(() => items[move.index], { preventScroll: false });
    else if (key === closingKey) onClose();
    else if (key === 'Enter' || key === ' ' || (!isMenu && altKey && key === 'ArrowUp'))
      press(items[index]);
    else if (isTab(event)) {
      const hasMovedOn = tabOutOfMenu(list, shiftKey);
      if (!isMenu) press(items[index]);
      overlayStackOf(list).dismissMenus();
      // With no stop left in the Host, the browser goes on from the opener.
      if (!hasMovedOn) return;
    } else return;
    event.preventDefault();
  };
}
