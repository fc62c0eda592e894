import { isReachable } from './focus.js';

const ROW = '[role="listitem"], [role="row"]';

/**
 * Notes the rows around the one that an element is in. Once that row has gone, the function that this
 * returns gives the nearest that is left, ready to take the focus. It is never a button there, which one more Enter would press.
 */
export function heirOf(element: Element): () => HTMLElement | undefined {
  const row = element.closest(ROW);
  const rows = [...(row?.closest('.quoin-scroller')?.querySelectorAll(ROW) ?? [])];
  return () => {
    if (!row || isReachable(row)) return undefined;
    const heir = rows.slice(rows.indexOf(row)).find(isReachable) ?? rows.findLast(isReachable);
    if (heir && !heir.hasAttribute('tabindex')) {
      heir.setAttribute('tabindex', '-1');
      heir.addEventListener('blur', () => heir.removeAttribute('tabindex'), { once: true });
    }
    return heir as HTMLElement | undefined;
  };
}
