import { PaddingLayer } from '../../renderer/layout/index.js';
import { toEdgeInsets, type Insets } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

/**
 * Adds room around the view: 16 on every edge by default. A negative amount takes room away.
 * @example padding(8)
 * @example padding({ horizontal: 12, top: 4 })
 */
export const padding = defineModifier('padding', (chain, insets: Insets = 16) =>
  chain.wrap(PaddingLayer, toEdgeInsets(insets, chain.check)),
);
