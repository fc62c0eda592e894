import type { FocusPlace } from './focus-place.js';
import { canTakeFocus, isInside, isReachable } from './focusable.js';

/** What a view says about a part of it that the focus enters and leaves as a whole. */
export interface FocusScopeOptions {
  /** Gives nothing until a frame has painted it. */
  readonly element: () => HTMLElement | undefined;
  /** What to focus on entering. By default, that is the scope's own element. */
  readonly entry?: ((element: HTMLElement) => HTMLElement | undefined) | undefined;
  /** Whether it takes the focus when it opens, and gives it back when it closes. */
  readonly takesFocus: boolean;
  /** Whether the focus must stay in it. */
  readonly isModal?: boolean;
  /** Whether Tab closes it, and goes on from its opener. */
  readonly isMenu?: boolean;
}

/** A screen, a dialog or a menu. Its parent is the scope that it was opened from. */
export class FocusScope {
  isOpen = true;
  lastFocused: HTMLElement | undefined = undefined;

  constructor(
    readonly options: FocusScopeOptions,
    readonly parent: FocusScope | undefined,
    /** Where the focus was when it opened. */
    readonly opener: FocusPlace | undefined,
  ) {}

  get element(): HTMLElement | undefined {
    return this.options.element();
  }

  get isReachable(): boolean {
    return this.element !== undefined && isReachable(this.element);
  }

  /** Where the focus goes in it: to where it last was, or else to its start. */
  get entry(): HTMLElement | undefined {
    const { element, lastFocused } = this;
    if (lastFocused && this.contains(lastFocused) && canTakeFocus(lastFocused)) return lastFocused;
    return element && (this.options.entry?.(element) ?? element);
  }

  /** The outermost of the scopes that have closed with this one. The focus goes back to its opener. */
  get outermostClosed(): FocusScope {
    return this.parent && !this.parent.isOpen ? this.parent.outermostClosed : this;
  }

  contains(element: Element | undefined): boolean {
    return isInside(this.element, element);
  }
}
