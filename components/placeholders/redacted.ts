import { shape, wrap, type TextItem } from '../../renderer/display/index.js';
import { Layer } from '../../renderer/layout/index.js';
import {
  colorOf,
  ORIGIN,
  Path,
  rectAt,
  resolveForeground,
  unionRect,
  type Rect,
} from '../../renderer/values/index.js';
import { redactorKey, type Redactor } from '../core/content-keys.js';
import { toFlag } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';
import { stringsIn } from '../core/strings.js';

const keys = new WeakMap<Layer, object[]>();

/** A bar for each line of a text, from its first letter to its last. */
function barsOf({ runs }: TextItem): Rect[] {
  const lines = new Map<number, Rect>();
  for (const { x, y, width, font } of runs) {
    const bar = { x, y: y - 0.78 * font.size, width, height: 0.86 * font.size };
    lines.set(y, unionRect(lines.get(y) ?? bar, bar));
  }
  return [...lines.values()];
}

/** The content is not in the page at all, so it cannot be read out, found or copied. */
const redact: Redactor = (layer, size, text) => {
  const [key = {}, shapeKey = {}] = keys.get(layer) ?? [];
  keys.set(layer, [key, shapeKey]);
  const path = new Path();
  for (const bar of text ? barsOf(text) : [rectAt(ORIGIN, size)]) {
    path.addRoundedRect(bar, { cornerRadius: Math.min(4, bar.height / 4), style: 'circular' });
  }
  const color = colorOf(resolveForeground(layer.environment));
  const bars = shape(shapeKey, size, path, { ...color, alpha: color.alpha * 0.16 });
  const attributes = { role: 'img', 'aria-label': stringsIn(layer.environment).loading };
  return wrap(size, bars, text ? { element: { key, tag: 'div', attributes } } : {});
};

/**
 * Shows each Text, Icon and Image inside, and the text of each field, as a placeholder of its size. `false` shows them again.
 * Controls still work, so add `disabled` for those.
 * @example <Row mail={mail ?? SAMPLE} modifiers={[redacted(!mail)]} />
 */
export const redacted = defineModifier('redacted', (chain, isActive: boolean = true) =>
  chain.inherit(redactorKey, toFlag('isActive', isActive, chain.check) ? redact : null),
);
