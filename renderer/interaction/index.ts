// Who has the focus, what is on top, and how keys move and select in a collection. Presses are in `input`.
export { announce } from './announce.js';
export type { Collection, CollectionItem, CollectionPosition } from './collection.js';
export {
  moveInCollection,
  type CollectionMove,
  type CollectionOptions,
} from './collection-keys.js';
export { focusManagerOf, type FocusManager, type FocusRequestOptions } from './focus-manager.js';
export type { FocusScopeOptions } from './focus-scope.js';
export {
  firstTabStopIn,
  focusablesIn,
  focusedElement,
  hasFocus,
  isInside,
  isReachable,
  takesText,
  isTabStop,
} from './focusable.js';
export { afterOtherHandlers, hasCommand, isComposing, isKey, isTab } from './keys.js';
export { nextOverlayLevel, overlayStackOf, type Overlay } from './overlay-stack.js';
export {
  anchorOf,
  selectAll,
  selectOnly,
  selectRange,
  toggleSelection,
  type Selection,
} from './selection.js';
export { tabOutOfMenu } from './tab-out-of-menu.js';
export { TabTrap } from './tab-trap.js';
export { TypeAhead } from './type-ahead.js';
