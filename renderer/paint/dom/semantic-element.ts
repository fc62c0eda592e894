import type { ElementSpec } from '../../display/items.js';
import type { Box } from './box.js';

const written = new WeakMap<Box, ElementSpec['attributes']>();

/** Gives a group's element its role and its other attributes. */
export function writeElement(box: Box, { tag, attributes, connect }: ElementSpec): void {
  const isFocusable = tag !== 'div' || attributes.tabindex !== undefined;
  const classes = tag === 'div' ? 'quoin-focusable' : 'quoin-focusable quoin-control';
  box.attribute('class', isFocusable ? classes : undefined);
  for (const name in { ...written.get(box), ...attributes }) box.attribute(name, attributes[name]);
  written.set(box, attributes);
  connect?.(box.element as HTMLElement);
}
