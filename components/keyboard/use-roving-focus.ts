import { useContext, useState } from 'react';
import { isEnabledKey } from '../../renderer/input/index.js';
import {
  TypeAhead,
  hasCommand,
  moveInCollection,
  type Collection,
  type CollectionOptions,
} from '../../renderer/interaction/index.js';
import { TreeContext } from '../../renderer/reconciler/index.js';
import { isRightToLeft, type Environment } from '../../renderer/values/index.js';
import type { Attributes } from '../accessibility/semantics.js';

export interface RovingOptions extends Omit<CollectionOptions, 'isRightToLeft' | 'typeAhead'> {
  readonly environment: Environment;
  readonly items: Collection;
  /** -1 if none is. */
  readonly selected: number;
  readonly onSelect: (index: number) => void;
  readonly findsByLetter?: boolean;
}

/** For items of which one is the tab stop, and among which the selection follows the focus. */
export function useRovingFocus(options: RovingOptions) {
  const { environment, items, selected, onSelect, findsByLetter } = options;
  const tree = useContext(TreeContext);
  const [typeAhead] = useState(() => new TypeAhead());
  const [elements] = useState(() => new Map<number, HTMLElement>());

  const moveTo = (index: number) => {
    // The selection goes first, so that a wheel turns to it before the focus can scroll there.
    onSelect(index);
    tree?.focus?.request(() => elements.get(index));
  };
  const keydown = (event: KeyboardEvent) => {
    if (event.defaultPrevented || !environment.get(isEnabledKey)) return;
    if (hasCommand(event) && !typeAhead.accepts(event)) return;
    const focused = items.findIndex((_, index) => elements.get(index) === event.target);
    // With nothing selected, Down in a list box leads to the first option, which has the focus already.
    const from = { index: focused < 0 || (selected < 0 && !options.wraps) ? selected : focused };
    const move = moveInCollection(event, items, from, {
      ...options,
      isRightToLeft: isRightToLeft(environment),
      typeAhead: findsByLetter ? typeAhead : undefined,
    });
    if (!move) return;
    event.preventDefault();
    moveTo(move.index);
  };
  return {
    moveTo,
    keydown,
    /** What the element of an item needs. */
    item: (index: number, attributes: Attributes) => ({
      attributes: { tabindex: index === Math.max(0, selected) ? '0' : '-1', ...attributes },
      onWrite: (element: HTMLElement) => void elements.set(index, element),
    }),
  };
}
