import { group, type Item } from '../../renderer/display/index.js';
import type { Action } from '../../renderer/input/index.js';
import type { Size } from '../../renderer/values/index.js';
import type { Attributes } from './semantics.js';

/** The web has no list of actions, so each is a button that shows nothing and that Tab passes over. */
export const actionButton = (
  action: Action,
  name: string,
  size: Size = { width: 1, height: 1 },
  more?: Attributes,
  connect?: (element: HTMLElement) => void,
): Item => {
  const attributes = {
    type: 'button',
    tabindex: '-1',
    'aria-label': name,
    'data-action': '',
    ...more,
  };
  return group(size, [], {
    element: { key: action, tag: 'button', attributes, ...(connect && { connect }) },
  });
};
