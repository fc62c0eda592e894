import { isReachable } from './focus.js';

const ROW = '[role="listitem"], [role="row"]';
const HOLDERS = ['.quoin-scroller', '[data-quoin-page]'];

/**
 * Notes the rows around the one that an element is in. Once that row has gone, the function that this
 * returns gives the nearest that is left, or else the list or its page, ready to take the focus. It is never a button there, which one more Enter would press.
 */
export function heirOf(element: Element): () => HTMLElement | undefined {
  const row = element.closest(ROW);
  const rows = [...(row?.closest('.quoin-scroller')?.querySelectorAll(ROW) ?? [])];
  const holders = HOLDERS.flatMap((selector) => row?.closest(selector) ?? []);
  return () => {
    if (!row || isReachable(row)) return undefined;
    const heir =
      rows.slice(rows.indexOf(row)).find(isReachable) ??
      rows.findLast(isReachable) ??
      holders.find(isReachable);
    if (heir && !heir.hasAttribute('tabindex')) {
      heir.setAttribute('tabindex', '-1');
      // A scroller may have become a tab stop meanwhile.
      const release = () => heir.matches('[tabindex="-1"]') && heir.removeAttribute('tabindex');
      heir.addEventListener('blur', release, { once: true });
    }
    return heir as HTMLElement | undefined;
  };
}
