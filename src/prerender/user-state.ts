import { focusedElement } from '../../renderer/interaction/index.js';

// What a user did to a server's HTML, and how to do the same to the live Host's elements.

const CONTROLS = 'input, textarea, select, button, a, summary, [tabindex]';
const SCROLLERS = '.quoin-scroller, [data-quoin-scroller], [data-quoin-part]:not(.quoin-picture)';

type Field = HTMLInputElement;
type Restore = (stage: Element) => void;

/** Enough to know an element again. A lazy list may have built more or fewer of its rows. */
const startOfText = (element: Element) =>
  element.ownerDocument
    .createTreeWalker(element, NodeFilter.SHOW_TEXT)
    .nextNode()
    ?.nodeValue?.slice(0, 8) ?? '';

function describe(element: Element): string {
  const attributes = ['role', 'type', 'name', 'aria-label', 'placeholder', 'href'].map((name) =>
    element.getAttribute(name),
  );
  // A field's text is what may have changed.
  return [...attributes, element.matches('textarea, select') ? '' : startOfText(element)].join();
}

/** Returns what finds an element's twin in the live Host: the one with the same description and rank. */
function finderOf(element: Element, shown: readonly Element[], selector: string, about = describe) {
  const description = about(element);
  const alike = (all: Iterable<Element>) =>
    [...all].filter((each) => each.matches(selector) && about(each) === description);
  const rank = alike(shown).indexOf(element);
  return (stage: Element) => {
    const found = alike(stage.querySelectorAll(selector));
    return (found[rank] ?? found[0]) as Field | undefined;
  };
}

function wasEdited(element: Element): boolean {
  const { value, defaultValue, checked, defaultChecked } = element as Field;
  if (element.matches('select'))
    return [...element.options].some(
      (each, index) => each.selected !== each.defaultSelected && index > 0,
    );
  return (
    element.matches('input:not([type=file]), textarea') &&
    (value !== defaultValue || checked !== defaultChecked)
  );
}

/** Edits as a user does, so that the app hears of it. */
function edit(field: Field, { value, checked }: Field): void {
  if (field.checked !== checked) field.click();
  if (field.value === value) return;
  // react-dom takes no notice of a value that goes through the element's own setter.
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Gives what scrolls the element's twin, and what then keeps it there. */
function readScrolling(
  element: Element,
  shown: readonly Element[],
): (stage: Element) => () => void {
  const { scrollTop, scrollLeft } = element;
  const selector = element.matches(SCROLLERS) ? SCROLLERS : `.quoin-embedded ${element.localName}`;
  const find = finderOf(element, shown, selector, startOfText);
  return (stage) => {
    const scroller = find(stage);
    // The HTML starts at the offset that the view starts at.
    const offset = {
      scrollTop: scrollTop + (scroller?.scrollTop ?? 0),
      scrollLeft: scrollLeft + (scroller?.scrollLeft ?? 0),
    };
    // A lazy container builds its rows when it hears of it, and the browser would tell it a frame later.
    const scroll = () => {
      if (scroller) Object.assign(scroller, offset).dispatchEvent(new Event('scroll'));
    };
    scroll();
    return scroll;
  };
}

function readControl(element: Element, shown: readonly Element[], hasFocus: boolean): Restore {
  const find = finderOf(element, shown, CONTROLS);
  const { selectionStart, selectionEnd = null } = element as Partial<Field>;
  return (stage) => {
    const control = find(stage);
    if (control && wasEdited(element)) edit(control, element as Field);
    if (!hasFocus) return;
    control?.focus({ preventScroll: true });
    if (typeof selectionStart === 'number')
      control?.setSelectionRange(selectionStart, selectionEnd);
  };
}

/** Call it while the HTML is still shown. It returns what brings the scroll offsets, the typed text and the focus back. */
export function readUserState(html: HTMLElement): Restore {
  const shown = [...html.querySelectorAll('[data-quoin-part]')]
    .filter((part) => getComputedStyle(part).display !== 'none')
    .flatMap((part) => [
      part,
      ...part.querySelectorAll(':not([data-quoin-dark], [data-quoin-dark] *)'),
    ]);
  const focused = focusedElement(html.ownerDocument);
  const scrolls = shown
    .filter((each) => each.scrollTop || each.scrollLeft)
    .map((each) => readScrolling(each, shown));
  const controls = shown
    .filter((each) => each === focused || wasEdited(each))
    .map((each) => readControl(each, shown, each === focused));
  return (stage) => {
    const keepers = scrolls.map((scroll) => scroll(stage));
    for (const restore of controls) restore(stage);
    // A Host brings what takes the focus into view.
    keepers.forEach((keep) => queueMicrotask(keep));
  };
}
