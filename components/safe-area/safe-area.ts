import type { ReactNode } from 'react';
import {
  DEFAULT_GAP,
  toGuide,
  toSafeAreaInsets,
  type HorizontalAlignment,
  type VerticalAlignment,
} from '../../renderer/layout/index.js';
import {
  axisThrough,
  EDGES,
  hasSafeAreaKey,
  otherAxis,
  toEdges,
  type Check,
  type Edge,
  type Edges,
  type Insets,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import {
  IgnoresSafeAreaLayer,
  SafeAreaInsetLayer,
  SafeAreaPaddingLayer,
  type Bar,
} from './safe-area-layers.js';

export interface SafeAreaInsetOptions {
  edge: Edge;
  /**
   * The gap between the bar and the view.
   * @default 8
   */
  spacing?: number;
  /**
   * Where the bar lies along its edge.
   * @default 'center'
   */
  alignment?: HorizontalAlignment | VerticalAlignment;
}

export function toBar(options: SafeAreaInsetOptions, check: Check): Bar {
  const { spacing, alignment } = check.options(options, ['edge', 'spacing', 'alignment']);
  const edge = check.oneOf('edge', options.edge, EDGES);
  const guide = toGuide(otherAxis(axisThrough(edge)), alignment ?? 'center', check);
  return { edge, guide, spacing: check.number('spacing', spacing) ?? DEFAULT_GAP };
}

/**
 * Shows a bar along one edge, and takes its room out of the view's safe area. A plain view shrinks;
 * a ScrollView keeps its frame and scrolls under the bar.
 * @example safeAreaInset(<Toolbar />, { edge: 'bottom' })
 */
export const safeAreaInset = defineModifier(
  'safeAreaInset',
  (chain, bar: ReactNode, options: SafeAreaInsetOptions) => {
    chain.wrapWithContent(SafeAreaInsetLayer, toBar(options, chain.check), bar);
    chain.inherit(hasSafeAreaKey, true);
  },
);

/**
 * Takes room out of the view's safe area: 16 on every edge by default. Unlike `padding`, it lets a
 * ScrollView's content and a background run through that room.
 * @example safeAreaPadding({ horizontal: 24 })
 */
export const safeAreaPadding = defineModifier('safeAreaPadding', (chain, insets: Insets = 16) => {
  chain.wrap(SafeAreaPaddingLayer, toSafeAreaInsets(insets, chain.check));
  chain.inherit(hasSafeAreaKey, true);
});

/**
 * Lets the view run under notches, bars and the keyboard, on those of the edges that touch them:
 * all four by default. Its place in the layout stays as it was.
 * @example <Color color="teal" modifiers={[ignoresSafeArea({ edges: 'top' })]} />
 */
export const ignoresSafeArea = defineModifier(
  'ignoresSafeArea',
  (chain, options: { edges?: Edges } = {}) => {
    const { edges = 'all' } = chain.check.options(options, ['edges']);
    chain.wrap(IgnoresSafeAreaLayer, toEdges('edges', edges, chain.check));
  },
);
