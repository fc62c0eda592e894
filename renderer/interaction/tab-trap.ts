import { listen } from '../values/index.js';
import { focusManagerOf } from './focus-manager.js';
import { focusedElement, isInside, moveFocusTo, tabStopsIn } from './focusable.js';
import { isTab } from './keys.js';

/**
 * Keeps Tab in the modal view that a container shows. Only the browser knows every stop, such as the
 * parts of a date or those in a frame. So it moves the focus, and a guard on each side turns it round.
 */
export class TabTrap {
  private readonly guards: readonly [HTMLElement, HTMLElement];
  private readonly stopListening: () => void;

  constructor(private readonly container: Element) {
    this.guards = [this.createGuard(0), this.createGuard(-1)];
    container.before(this.guards[0]);
    container.after(this.guards[1]);
    this.stopListening = listen(container.ownerDocument, { keydown: this.enterFromNowhere });
  }

  dispose(): void {
    this.stopListening();
    for (const guard of this.guards) guard.remove();
  }

  /** The one in front. */
  private get modal(): HTMLElement | undefined {
    return focusManagerOf(this.container).modalIn(this.container)?.element;
  }

  private focusEnd(end: 0 | -1): void {
    const { modal } = this;
    if (modal) moveFocusTo(tabStopsIn(modal).at(end) ?? modal);
  }

  /** `end` is the end of the modal view that it lies at. */
  private createGuard(end: 0 | -1): HTMLElement {
    const guard = this.container.ownerDocument.createElement('span');
    guard.className = 'quoin-focus-guard';
    guard.tabIndex = 0;
    guard.addEventListener('focus', ({ relatedTarget }) => {
      const isLeaving = !relatedTarget || isInside(this.container, relatedTarget as Element);
      this.focusEnd(isLeaving === (end === 0) ? -1 : 0);
    });
    return guard;
  }

  private readonly enterFromNowhere = (event: KeyboardEvent) => {
    if (!isTab(event) || event.defaultPrevented || !this.modal) return;
    const focused = focusedElement(this.container.ownerDocument);
    if (focused && !focused.contains(this.container)) return;
    event.preventDefault();
    this.focusEnd(event.shiftKey ? -1 : 0);
  };
}
