import { isReachable } from './focus.js';

const ROW = '[role="listitem"], [role="row"]';

/**
 * Notes the rows beside the one that an element is in. Once that row has gone, the function that this
 * returns gives one of them, ready to take the focus. It is never a button there, which one more Enter would press.
 */
export function heirOf(element: Element): () => HTMLElement | undefined {
  const row = element.closest(ROW);
  const neighbours = [row?.nextElementSibling, row?.previousElementSibling];
  return () => {
    if (!row || isReachable(row)) return undefined;
    const heir = neighbours.find((each) => each?.matches(ROW) && isReachable(each));
    if (heir && !heir.hasAttribute('tabindex')) {
      heir.setAttribute('tabindex', '-1');
      heir.addEventListener('blur', () => heir.removeAttribute('tabindex'), { once: true });
    }
    return (heir ?? undefined) as HTMLElement | undefined;
  };
}
