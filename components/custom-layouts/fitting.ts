import type { ReactElement } from 'react';
import { show, type Axes } from '../../renderer/values/index.js';
import { toAxes } from '../core/layout-arguments.js';
import type { ContainerProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { toArrangement } from './built-in-layout.js';
import { FittingLayoutLayer, FittingViewLayer } from './fitting-layers.js';
import type { Layout } from './layout-protocol.js';

export interface ViewThatFitsProps extends ContainerProps {
  /**
   * The axes on which the ideal size has to fit.
   * @default 'both'
   */
  axes?: Axes;
}

/**
 * Shows the first child whose ideal size fits, or else the last. The others keep their state.
 * @example <ViewThatFits><Text>Add to basket</Text><Text>Add</Text></ViewThatFits>
 */
export function ViewThatFits({ axes, modifiers, children }: ViewThatFitsProps): ReactElement {
  const view = useView('ViewThatFits', modifiers);
  return view.render(FittingViewLayer, toAxes(axes ?? 'both', view.check), children);
}

export interface LayoutThatFitsProps extends ViewThatFitsProps {
  /** In order of preference. */
  layouts: readonly Layout[];
}

/**
 * Arranges one set of children with the first layout whose ideal size fits, or else the last.
 * @example <LayoutThatFits layouts={[hStackLayout(), vStackLayout()]}>…</LayoutThatFits>
 */
export function LayoutThatFits(props: LayoutThatFitsProps): ReactElement {
  const { layouts, axes = 'both', modifiers, children } = props;
  const view = useView('LayoutThatFits', modifiers);
  const { check } = view;
  const given: unknown = layouts;
  if (!Array.isArray(given) || layouts.length === 0) {
    throw check.error(`layouts is ${show(given)}`, 'Pass an array of one layout or more.');
  }
  const arrangements = layouts.map((layout) => toArrangement(layout, check));
  return view.render(FittingLayoutLayer, { axes: toAxes(axes, check), arrangements }, children);
}
