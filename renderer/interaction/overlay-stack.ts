import { listen } from '../values/index.js';
import { focusedElement, isInside, isReachable } from './focusable.js';
import { isComposing } from './keys.js';

/** What a view says about something of its own that is open: a dialog, a menu, a swiped row, a drag. */
export interface Overlay {
  /** From `nextOverlayLevel`. Higher ones lie in front. */
  readonly level: number;
  /** The element of its Host. */
  readonly host: HTMLElement;
  /** A modal one stays while others open, and only Escape asks it to close. */
  readonly isModal: boolean;
  /** The level of the overlay that it is part of, as a submenu is of its menu. */
  readonly parentLevel?: number | undefined;
  /** The element that has the keyboard to itself while this is open, if there is one. */
  element?(): HTMLElement | undefined;
  /** Whether a press is one of its own. Any other dismisses an overlay that is not modal. */
  ownsPress?(event: PointerEvent): boolean;
  dismiss(event?: Event): void;
}

const CAPTURE = { capture: true };

let lastLevel = 0;

/** Taken on rendering, since React runs the effects of a nested view before those of the view around it. */
export const nextOverlayLevel = (): number => ++lastLevel;

/** The document's own dialogs and popovers that are open, and that Escape closes. */
function nativeOverlaysIn(document: Document): Element[] {
  const selector = 'dialog:modal, :popover-open:not([popover="manual"])';
  return 'showPopover' in document.documentElement ? [...document.querySelectorAll(selector)] : [];
}

/** Knows what is on top in one document, and what Escape and a press outside close. */
export class OverlayStack {
  /** Back to front. */
  private overlays: readonly Overlay[] = [];

  constructor(private readonly document: Document) {}

  /** Closes the menus that it is no part of, as opening a popover does. Returns what removes it. */
  add(overlay: Overlay): () => void {
    const { document } = this;
    const behind = this.overlays.filter(({ level }) => level < overlay.level);
    this.overlays = [...this.overlays, overlay].sort((a, b) => a.level - b.level);
    const beneath = new Set(nativeOverlaysIn(document));
    const keydown = (event: KeyboardEvent) => this.escape(event, overlay, beneath);
    const pointerdown = (event: PointerEvent) => this.dismissIfOutside(event, overlay);
    const stops = [
      listen(document, { toggle: ({ target }) => beneath.delete(target as Element) }, CAPTURE),
      // The views in a dialog have the first say, and the document's own scripts have none.
      ...(overlay.isModal
        ? [listen(overlay.host, { keydown }), listen(document, { keydown })]
        : [listen(document, { keydown, pointerdown }, CAPTURE)]),
    ];
    for (const each of behind) if (!each.isModal && !this.isPartOf(overlay, each)) each.dismiss();
    return () => {
      this.overlays = this.overlays.filter((each) => each !== overlay);
      for (const stop of stops) stop();
    };
  }

  /** Dismisses the menus that lie over every modal view, the innermost first. */
  dismissMenus(): void {
    const first = this.overlays.findLastIndex(({ isModal }) => isModal) + 1;
    for (const overlay of this.overlays.slice(first).reverse()) overlay.dismiss();
  }

  /** Whether a key that is pressed in `target` may act on an element, as a shortcut does. */
  canReach(element: Element, target: Element): boolean {
    // The document's own dialogs count too.
    const dialog = target.closest('dialog[open], [aria-modal=true]');
    if (!isReachable(element) || dialog?.contains(element) === false) return false;
    const isInMenu = (inner: Element) =>
      this.overlays.some((each) => !each.isModal && isInside(each.element?.(), inner));
    return !isInMenu(target) || isInMenu(element);
  }

  private isPartOf({ parentLevel }: Overlay, outer: Overlay): boolean {
    const parent = this.overlays.find(({ level }) => level === parentLevel);
    return parent !== undefined && (parent === outer || this.isPartOf(parent, outer));
  }

  private dismissIfOutside(press: PointerEvent, overlay: Overlay): void {
    const parts = this.overlays.filter((each) => each === overlay || this.isPartOf(each, overlay));
    if (!parts.some((each) => each.isModal || each.ownsPress?.(press))) overlay.dismiss(press);
  }

  /** `beneath` are the document's own overlays that were open before this one. */
  private escape(event: KeyboardEvent, overlay: Overlay, beneath: ReadonlySet<Element>): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.repeat || isComposing(event))
      return;
    if (this.frontFor(event) !== overlay) return;
    const isOver = (native: Element) =>
      !beneath.has(native) && !native.contains(overlay.element?.() ?? overlay.host);
    if (nativeOverlaysIn(this.document).some(isOver)) return;
    // Neither the browser nor the document's scripts may close a dialog around the Host as well.
    event.stopPropagation();
    overlay.dismiss(event);
    event.preventDefault();
  }

  /** A dialog has only the keys of its own Host, and those that are pressed with the focus on nothing. */
  private frontFor(event: KeyboardEvent): Overlay | undefined {
    const focused = focusedElement(this.document);
    return this.overlays.findLast((overlay) => {
      const { host, isModal } = overlay;
      const element = overlay.element?.();
      if (element && !isReachable(element)) return false;
      const focusWasLost = !focused || focused.contains(host);
      return !isModal || focusWasLost || event.composedPath().includes(host);
    });
  }
}

const stacks = new WeakMap<Document, OverlayStack>();

/** That of the document that an element is in. */
export function overlayStackOf({ ownerDocument: document }: Element): OverlayStack {
  const stack = stacks.get(document) ?? new OverlayStack(document);
  stacks.set(document, stack);
  return stack;
}
