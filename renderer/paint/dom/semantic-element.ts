import type { ElementSpec } from '../../display/index.js';
import type { Box } from './box.js';
import { writeFocusRing } from './tint.js';

const written = new WeakMap<Box, ElementSpec['attributes']>();

/** Gives a group's element its role and its other attributes. */
export function writeElement(box: Box, { tag, attributes, connect, focusRing }: ElementSpec): void {
  const isControl = tag === 'button' || tag === 'a';
  const isFocusable = isControl || attributes.tabindex !== undefined;
  const classes = isControl ? 'quoin-focusable quoin-control' : 'quoin-focusable';
  box.attribute('class', isFocusable ? classes : undefined);
  writeFocusRing(box, isFocusable ? focusRing : undefined);
  writeAttributes(box, attributes);
  connect?.(box.element as HTMLElement);
}

/** Also removes those that were written last time and are now left out. */
export function writeAttributes(box: Box, attributes: ElementSpec['attributes']): void {
  for (const name in { ...written.get(box), ...attributes }) box.attribute(name, attributes[name]);
  written.set(box, attributes);
}
