import { useElementHandle, type ElementHandle } from '../core/element.js';
import type { Check } from '../../renderer/values/check.js';
import { show } from '../../renderer/values/check.js';
import { focusedElement, isReachable } from './focus.js';
import { usePageEvent } from './page-events.js';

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

/** The keys of a modal dialog. They also work when what had the focus has been removed. */
export function useDialog(onDismiss: () => void): ElementHandle {
  const handle = useElementHandle();
  usePageEvent('keydown', (event) => {
    const [dialog, focused] = [handle.element, focusedElement()];
    if (!dialog || !isReachable(dialog) || (focused && !dialog.contains(focused))) return;
    if (event.defaultPrevented || event.isComposing) return;
    if (event.key === 'Tab') trapTab(event, dialog, focused);
    if (event.key !== 'Escape') return;
    event.preventDefault();
    onDismiss();
  });
  return handle;
}
