import { useLayoutEffect, useState } from 'react';
import { ignoreSecondClick } from '../../renderer/input/index.js';
import { isReachable } from '../../renderer/paint/index.js';
import { show, type Check } from '../../renderer/values/index.js';
import {
  element,
  useElementHandle,
  type ElementHandle,
  type ElementOptions,
} from '../core/element.js';
import type { Modifier } from '../core/modifier.js';
import { offerToShortcuts } from '../keyboard/live-shortcuts.js';
import { focusedElement } from './focus.js';
import { usePage, usePageEvent } from './page-events.js';

/** What a sheet and an alert both take. */
export interface PresentationOptions {
  isPresented: boolean;
  /** Called when the user closes it. It stays until `isPresented` is `false`. */
  onDismiss: () => void;
}

export function checkPresentation({ isPresented, onDismiss }: PresentationOptions, check: Check) {
  const given: unknown = isPresented;
  if (typeof given !== 'boolean') {
    throw check.error(`isPresented is ${show(given)}`, 'Pass true or false.');
  }
  check.callback('onDismiss', onDismiss);
}

const FOCUSABLE =
  'a[href], button, input:not([type="hidden"]), select, textarea, summary, iframe, [controls], [contenteditable], [tabindex]';

const tabStopsIn = (dialog: HTMLElement) =>
  [...dialog.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (stop) => !stop.matches(':disabled, [tabindex^="-"]') && !stop.closest('[inert], [hidden]'),
  );

/** Leaves Tab to the browser, unless it would leave the dialog. */
function trapTab(event: KeyboardEvent, dialog: HTMLElement, focused: HTMLElement | undefined) {
  const stops = tabStopsIn(dialog);
  const side = event.shiftKey ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
  if (focused && stops.some((stop) => focused.compareDocumentPosition(stop) & side)) return;
  event.preventDefault();
  (stops.at(event.shiftKey ? -1 : 0) ?? dialog).focus();
}

/** The page's own dialogs and popovers that are open, and that Escape closes. */
function dismissiblesIn(page: Document | undefined): Element[] {
  const selector = 'dialog:modal, :popover-open:not([popover="manual"])';
  return page && 'showPopover' in page.documentElement ? [...page.querySelectorAll(selector)] : [];
}

/** The dialogs of all Hosts, the latest last. */
const opened = new Set<ElementHandle>();

/**
 * Gives the element of a modal dialog its keys. They also work when what had the focus has been
 * removed, and they yield to whatever the page has opened over the dialog.
 */
export function useDialog(
  onDismiss: () => void,
  attributes: ElementOptions['attributes'],
): { handle: ElementHandle; dialog: Modifier } {
  const handle = useElementHandle();
  const page = usePage();
  const [beneath] = useState(() => new Set(dismissiblesIn(page)));
  usePageEvent('toggle', ({ target }) => beneath.delete(target as Element), { capture: true });
  useLayoutEffect(() => {
    opened.add(handle);
    ignoreSecondClick();
    return () => {
      opened.delete(handle);
      ignoreSecondClick();
    };
  }, [handle]);

  const keydown = (event: KeyboardEvent) => {
    const dialog = handle.element;
    if (!dialog || event.defaultPrevented || event.isComposing) return;
    if (event.key === 'Tab') trapTab(event, dialog, focusedElement(page));
    if (event.key !== 'Escape') return;
    if (dismissiblesIn(page).some((each) => !beneath.has(each) && !each.contains(dialog))) return;
    // Neither the browser nor the page's own script may close a dialog around this one as well.
    event.stopPropagation();
    if (offerToShortcuts(event, dialog)) return;
    event.preventDefault();
    onDismiss();
  };
  usePageEvent('keydown', (event) => {
    const isLive = ({ element: each }: ElementHandle) =>
      each !== undefined && each.ownerDocument === page && isReachable(each);
    const focused = focusedElement(page);
    const isAstray = !focused || focused.contains(handle.element ?? null);
    if (isAstray && !event.repeat && [...opened].findLast(isLive) === handle) keydown(event);
  });

  const own = { 'aria-modal': 'true', tabindex: '-1', ...attributes };
  return { handle, dialog: element({ attributes: own, handle, on: { keydown } }) };
}
