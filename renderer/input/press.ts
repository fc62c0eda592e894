import type { ItemKey } from '../display/index.js';
import type { Layer } from '../layout/index.js';
import { keyOfElement } from '../paint/index.js';
import { nodeOf } from '../tree/index.js';
import { InputLayer } from './input-layer.js';

/** The key of an element that only a screen reader or the keyboard presses, and that no touch can hit. */
export class Action {
  constructor(readonly perform: () => void) {}
}

/** What presses the views of each Host. */
export const pressers = new WeakMap<Element, (key: ItemKey) => void>();

const presserAround = (
  element: Element | null | undefined,
): ((key: ItemKey) => void) | undefined =>
  element ? (pressers.get(element) ?? presserAround(element.parentElement)) : undefined;

/** Does what a tap does, on a control or on an element's view. Keys, shortcuts and swipes all come this way. */
export function press(target: InputLayer | Element | undefined): void {
  const isLayer = target instanceof InputLayer;
  const element = isLayer ? nodeOf(target).tree.page.element : target;
  const key = isLayer ? target : keyOfElement(element ?? null);
  if (key) presserAround(element)?.(key);
}

export function firstControlIn(layer: Layer | undefined): InputLayer | undefined {
  if (layer instanceof InputLayer && layer.setPressed) return layer as InputLayer;
  for (const inner of layer?.activeChildren ?? []) {
    const control = firstControlIn(inner);
    if (control) return control;
  }
  return undefined;
}

/** Whether a key presses the element that it went down on, where the browser would not. */
export function isPressKey({ key, target, defaultPrevented }: KeyboardEvent, isControl: boolean) {
  const element = target as Element;
  if (defaultPrevented || !element.matches('div.quoin-focusable')) return false;
  const role = element.getAttribute('role');
  const isButton = isControl || role === 'button';
  return key === 'Enter' ? isButton || role === 'link' : key === ' ' && isButton;
}
