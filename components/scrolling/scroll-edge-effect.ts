import { EnvironmentKey, toEdges, type Edge, type Edges } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { toFlag } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';

/** How content looks under a bar: it fades away, or lies behind a frosted pane with a line. */
export type ScrollEdgeEffectStyle = 'automatic' | 'soft' | 'hard';

export interface ScrollEdgeEffectOptions {
  /** @default 'all' */
  for?: Edges;
}

type ByEdge<Value> = EnvironmentKey<Partial<Record<Edge, Value>>>;

export const edgeEffectStyleKey: ByEdge<ScrollEdgeEffectStyle> = new EnvironmentKey({});
export const edgeEffectHiddenKey: ByEdge<boolean> = new EnvironmentKey({});

function setOnEdges<Value>(
  chain: Chain,
  key: ByEdge<Value>,
  value: Value,
  options: ScrollEdgeEffectOptions,
): void {
  const { check, environment } = chain;
  const edges = toEdges('for', check.options(options, ['for']).for ?? 'all', check);
  const own = Object.fromEntries(edges.map((edge) => [edge, value]));
  chain.inherit(key, { ...environment.get(key), ...own });
}

/**
 * Sets how the content of the scroll views inside looks under a page's bars and under a `safeAreaBar`.
 * By default it is `'soft'`, but `'hard'` for those who ask for more contrast or less transparency.
 * @example scrollEdgeEffectStyle('hard', { for: 'top' })
 */
export const scrollEdgeEffectStyle = defineModifier(
  'scrollEdgeEffectStyle',
  (chain, style: ScrollEdgeEffectStyle, options: ScrollEdgeEffectOptions = {}) => {
    chain.check.oneOf('the style', style, ['automatic', 'soft', 'hard']);
    setOnEdges(chain, edgeEffectStyleKey, style, options);
  },
);

/**
 * Leaves the content of the scroll views inside as it is under bars.
 * @example scrollEdgeEffectHidden(true, { for: 'bottom' })
 */
export const scrollEdgeEffectHidden = defineModifier(
  'scrollEdgeEffectHidden',
  (chain, isHidden: boolean = true, options: ScrollEdgeEffectOptions = {}) =>
    setOnEdges(chain, edgeEffectHiddenKey, toFlag('isHidden', isHidden, chain.check), options),
);
