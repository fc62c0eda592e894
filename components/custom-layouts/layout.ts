import type { ReactElement } from 'react';
import { LayoutValueKey } from '../../renderer/layout/index.js';
import { Check } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier, type ContainerProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { toArrangement } from './built-in-layout.js';
import { checkValueKey } from './subview.js';
import type * as protocol from './layout-protocol.js';

/** A way to size and place views: your own, or a built-in one such as `hStackLayout()`. */
export type Layout<Cache = unknown> = protocol.Layout<Cache>;

export interface LayoutProps<Cache = unknown> extends ContainerProps {
  /** The children keep their state when it changes. */
  layout: Layout<Cache>;
}

/**
 * Arranges its children with a layout.
 * @example <Layout layout={isWide ? hStackLayout() : vStackLayout()}>…</Layout>
 */
export function Layout<Cache>({ layout, modifiers, children }: LayoutProps<Cache>): ReactElement {
  const view = useView('Layout', modifiers);
  const { Layer, props } = toArrangement(layout, view.check);
  return view.render(Layer, props, children);
}

/**
 * Makes a key for a value that views carry to a layout of your own. Make it once, outside render.
 * @example const Weight = layoutValueKey({ defaultValue: 1 });
 */
export function layoutValueKey<Value>(options: { defaultValue: Value }): LayoutValueKey<Value> {
  const { defaultValue } = new Check('layoutValueKey()').options(options, ['defaultValue']);
  return new LayoutValueKey(defaultValue);
}

/**
 * Gives a view a value that the layout around it reads with `subview.value(key)`.
 * @example <Text modifiers={[layoutValue(Weight, 2)]}>Twice as wide</Text>
 */
export const layoutValue = defineModifier(
  'layoutValue',
  <Value>(chain: Chain, key: LayoutValueKey<Value>, value: NoInfer<Value>) =>
    chain.carry(checkValueKey(key, chain.check), value),
);
