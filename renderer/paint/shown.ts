import { findByKey, type Frame } from '../display/index.js';
import { keyOfElement } from './painter.js';

const frames = new WeakMap<Element, (() => Frame) | undefined>();

/** Notes how to tell what is shown in an element. */
export function rememberFrame(container: Element, frame: (() => Frame) | undefined): void {
  frames.set(container, frame);
}

const frameAround = (element: Element | null): Frame | undefined =>
  element ? (frames.get(element)?.() ?? frameAround(element.parentElement)) : undefined;

/** What is shown for a view's element, or else by the first Host inside an element. */
export function shownAt(element: Element): Frame | undefined {
  const key = keyOfElement(element);
  if (key) {
    const whole = frameAround(element)?.item;
    const item = whole && findByKey(whole, key)?.item;
    return item && { size: item.size, item };
  }
  for (const inner of element.getElementsByTagName('div')) {
    const frame = frames.get(inner);
    if (frame) return frame();
  }
  return undefined;
}
