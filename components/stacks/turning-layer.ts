import { Layer } from '../../renderer/layout/layer.js';
import { followsAxisKey, LayoutValueKey } from '../../renderer/layout/layout-value.js';

/** A view that lies along or across the stack around it. */
export abstract class TurningLayer<Props> extends Layer<Props> {
  override value<Value>(key: LayoutValueKey<Value>): Value {
    return key === followsAxisKey ? (true as Value) : super.value(key);
  }
}
