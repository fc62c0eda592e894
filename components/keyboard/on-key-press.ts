import { isComposing } from '../../renderer/interaction/index.js';
import { element } from '../core/element.js';
import { defineModifier } from '../core/modifier.js';

/**
 * Hears the keys that are pressed while the focus is in the view. Return `'handled'` to keep a key
 * from the views further out and from the browser.
 * @example [focusable(), onKeyPress(({ key }) => (key === 'ArrowRight' ? (next(), 'handled') : 'ignored'))]
 */
export const onKeyPress = defineModifier(
  'onKeyPress',
  (chain, handler: (event: KeyboardEvent) => 'handled' | 'ignored' | undefined) => {
    chain.check.callback('the handler', handler);
    const keydown = (event: KeyboardEvent) => {
      if (event.defaultPrevented || isComposing(event) || handler(event) !== 'handled') return;
      event.preventDefault();
      event.stopPropagation();
    };
    chain.apply(element({ attributes: {}, on: { keydown } }));
  },
);
