import type { ElementSpec } from '../../display/index.js';
import type { Box } from './box.js';
import { writeFocusRing } from './tint.js';

/** Gives a group's element its role and its other attributes. */
export function writeElement(box: Box, { tag, attributes, connect, focusRing }: ElementSpec): void {
  const isControl = tag === 'button' || tag === 'a';
  const isFocusable = isControl || attributes.tabindex !== undefined;
  const classes = isControl ? 'quoin-focusable quoin-control' : 'quoin-focusable';
  box.attribute('class', isFocusable ? classes : undefined);
  writeFocusRing(box, isFocusable ? focusRing : undefined);
  box.attributeSet(attributes);
  connect?.(box.element as HTMLElement);
}
