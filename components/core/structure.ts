import { createElement, type ReactElement, type ReactNode } from 'react';
import type { LayerClass } from '../../renderer/layout/index.js';
import { viewType } from '../../renderer/reconciler/index.js';
import type { Environment } from '../../renderer/values/index.js';

/**
 * The host element of a `StructureLayer`. It has no modifiers of its own: put `<Modified>` inside
 * it, and those of Groups further out pass through it to its children.
 */
export function structure<Props>(
  name: string,
  environment: Environment,
  Layer: LayerClass<Props>,
  props: Props,
  children: ReactNode,
): ReactElement {
  const check = environment.checks.forView(name);
  const view = { name, Layer, props, environment, check, slot: undefined };
  return createElement(viewType(name), { view, chain: [] }, children);
}
