import { followsAxisKey, Layer, LayoutValueKey } from '../../renderer/layout/index.js';

/** A view that lies along or across the stack around it. */
export abstract class TurningLayer<Props> extends Layer<Props> {
  override value<Value>(key: LayoutValueKey<Value>): Value {
    return key === followsAxisKey ? (true as Value) : super.value(key);
  }
}
