import { useState } from 'react';
import {
  PreferenceKey,
  PreferenceWatch,
  readPreference,
  type Notice,
  type Observer,
} from '../../renderer/layout/index.js';
import { useFirstFrameEffect } from '../../renderer/reconciler/index.js';
import { equal } from '../../renderer/values/index.js';
import { defineModifier, type Modifiers } from '../core/modifier.js';
import { useLayer } from '../core/relay.js';
import { ReportingLayer } from './preference.js';

interface Watch {
  readonly key: PreferenceKey<unknown>;
  readonly value: unknown;
  readonly setValue: (value: unknown) => void;
}

class PreferenceStateLayer extends ReportingLayer<Watch> implements Observer {
  override readonly observer = this;
  private watch: PreferenceWatch | undefined = undefined;

  observe(): Notice | undefined {
    const { key, value, setValue } = this.props;
    return (this.watch ??= new PreferenceWatch(this, { key, value })).next(
      this.inner,
      key,
      setValue,
    );
  }
}

const keepingIn = defineModifier('onPreferenceChange', (chain, watch: Watch) =>
  chain.wrap(PreferenceStateLayer, watch),
);

/**
 * A preference as state, and the modifiers that keep it up to date. It is first read before any
 * layout, so a screen need not be laid out once without its title and then again.
 */
export function usePreference<Value>(key: PreferenceKey<Value>): [Value, Modifiers] {
  const [value, setValue] = useState(key.defaultValue);
  const [content, marker] = useLayer();
  useFirstFrameEffect(() => {
    const first = content.current ? readPreference(content.current, key) : key.defaultValue;
    if (!equal(first, key.defaultValue)) setValue(first);
  }, [content, key]);
  return [value, [marker, keepingIn({ key, value, setValue } as Watch)]];
}
