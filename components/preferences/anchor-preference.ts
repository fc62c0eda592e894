import {
  Anchor,
  ANCHOR_SOURCES,
  type AnchorSource,
  type PreferenceKey,
  type PreferenceWriter,
} from '../../renderer/layout/index.js';
import type { Point, Rect } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';
import { checkKey, ReportingLayer } from './preference.js';

interface Write {
  key: PreferenceKey<unknown>;
  source: AnchorSource;
  transform: (anchor: Anchor<Point>) => unknown;
}

class AnchorPreferenceLayer extends ReportingLayer<Write> implements PreferenceWriter {
  override readonly writer = this;

  get key() {
    return this.props.key;
  }

  write() {
    return this.props.transform(new Anchor(this, this.props.source));
  }
}

/**
 * Reports a value that holds the view's `'bounds'`, or a point of it such as `'center'`. Any reader
 * can find that place in its own coordinates with `proxy.resolve`.
 * @example anchorPreference(Marks, 'bounds', (anchor) => [anchor])
 */
export const anchorPreference = defineModifier(
  'anchorPreference',
  <Value, Source extends AnchorSource>(
    chain: Chain,
    key: PreferenceKey<Value>,
    source: Source,
    transform: (anchor: Anchor<Source extends 'bounds' ? Rect : Point>) => NoInfer<Value>,
  ) => {
    const { check } = chain;
    chain.wrap(AnchorPreferenceLayer, {
      key: checkKey(key, check),
      source: check.oneOf('the source', source, ANCHOR_SOURCES),
      transform: check.callback('the transform', transform) as Write['transform'],
    });
  },
);
