import { geometryOf, type GeometryProxy, type Observer } from '../../renderer/layout/index.js';
import { equal } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';
import { ReportingLayer } from '../preferences/preference.js';

interface Listen<Value> {
  transform: (proxy: GeometryProxy) => Value;
  handler: (value: Value, previous: Value | undefined) => void;
}

class GeometryListenerLayer<Value> extends ReportingLayer<Listen<Value>> implements Observer {
  override readonly observer = this;
  private last: { value: Value } | undefined = undefined;

  observe() {
    const proxy = geometryOf(this);
    if (!proxy) return undefined;
    const { last } = this;
    const value = this.props.transform(proxy);
    if (last && equal(value, last.value)) return undefined;
    this.last = { value };
    const deliver = () => this.props.handler(value, last?.value);
    return { layer: this, subject: 'the value of an onGeometryChange()', deliver };
  }
}

/**
 * Calls a handler with a value made from the view's geometry: once at first, and again when it
 * differs by structure. State that the handler sets is laid out before anything is painted.
 * @example onGeometryChange((proxy) => proxy.size, setSize)
 */
export const onGeometryChange = defineModifier(
  'onGeometryChange',
  <Value>(
    chain: Chain,
    transform: (proxy: GeometryProxy) => Value,
    handler: (value: Value, previous: Value | undefined) => void,
  ) => {
    chain.wrap(GeometryListenerLayer<Value>, {
      transform: chain.check.callback('the transform', transform),
      handler: chain.check.callback('the handler', handler),
    });
  },
);
