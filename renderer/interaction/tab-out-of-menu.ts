import { focusManagerOf } from './focus-manager.js';
import { moveFocusTo } from './focusable.js';

/** For Tab in a menu, which closes it: goes on from the menu's opener. Returns whether there was a stop. */
export function tabOutOfMenu(menu: Element, isBackward: boolean): boolean {
  const manager = focusManagerOf(menu);
  let scope = manager.scopeAround(menu);
  while (scope?.parent?.options.isMenu) scope = scope.parent;
  const opener = scope?.opener;
  const container = opener && manager.containerOf(opener);
  const next = container && opener.nextTabStop(isBackward, container);
  if (!manager.scopeAround(next)?.options.isMenu && moveFocusTo(next)) return true;
  moveFocusTo(opener?.element, { preventScroll: true });
  return false;
}
