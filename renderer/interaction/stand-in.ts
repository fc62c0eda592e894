import { listen } from '../values/index.js';
import type { FocusPlace } from './focus-place.js';
import { hasFocus, moveFocusTo } from './focusable.js';
import { isTab } from './keys.js';

/** An element that holds the focus for one that cannot, until the user moves on or that one is back. */
export class StandIn {
  private readonly stopListening: () => void;
  private readonly hadTabIndex: boolean;
  /** Whether the user has yet to move on. */
  private isWaiting = true;
  private isDisposed = false;

  constructor(
    readonly element: HTMLElement,
    readonly place: FocusPlace,
    /** What Tab moves in: the modal view or the Host. */
    private readonly container: Element,
  ) {
    this.hadTabIndex = element.hasAttribute('tabindex');
    if (!this.hadTabIndex) element.tabIndex = -1;
    element.setAttribute('data-quoin-stand-in', '');
    this.stopListening = listen(element, {
      keydown: this.continueTabbing,
      // An element keeps its focus while another window is in front.
      blur: () => hasFocus(element) || this.dispose(),
      pointerdown: () => (this.isWaiting = false),
    });
    moveFocusTo(element, { preventScroll: true });
  }

  holds(element: Element): boolean {
    return element === this.element && this.isWaiting;
  }

  /** Gives the focus back if it can. Returns whether this still holds it. */
  update(): boolean {
    const { element, place } = this;
    const isBack = element !== place.element && !place.isLost;
    if (isBack && this.isWaiting && hasFocus(element))
      moveFocusTo(place.element, { preventScroll: true });
    return !this.isDisposed && hasFocus(element);
  }

  dispose(): void {
    const { element } = this;
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.stopListening();
    element.removeAttribute('data-quoin-stand-in');
    // The painter may have made it a tab stop meanwhile.
    if (!this.hadTabIndex && element.tabIndex < 0) element.removeAttribute('tabindex');
  }

  /** The browser would start again from the top of the stand-in. */
  private readonly continueTabbing = (event: KeyboardEvent) => {
    const { element, place } = this;
    if (!isTab(event) || event.target !== element || event.defaultPrevented) return;
    if (!this.isWaiting || !place.ancestors.includes(element)) return;
    if (moveFocusTo(place.nextTabStop(event.shiftKey, this.container))) event.preventDefault();
  };
}
