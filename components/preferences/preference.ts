import {
  ModifierLayer,
  PreferenceKey,
  PreferenceWatch,
  readPreference,
  type Observer,
  type PreferenceWriter,
} from '../../renderer/layout/index.js';
import { Check, show } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';

export interface PreferenceKeyOptions<Value> {
  /** The value where no view writes one. It takes no part in reducing. */
  defaultValue: Value;
  /** Combines the value so far with the next writer's, in tree order. */
  reduce: (value: Value, next: Value) => Value;
  /**
   * What error messages call the key.
   * @default a description of `defaultValue` and `reduce`
   */
  name?: string;
}

/**
 * Makes a key for a value that views report to the views around them. Make it once, outside render.
 * @example const Widest = preferenceKey({ name: 'Widest', defaultValue: 0, reduce: Math.max });
 */
export function preferenceKey<Value>(options: PreferenceKeyOptions<Value>): PreferenceKey<Value> {
  const check = new Check('preferenceKey()');
  const { defaultValue, reduce, name } = check.options(options, ['defaultValue', 'reduce', 'name']);
  const source = String(check.callback('reduce', reduce)).replace(/\s+/g, ' ').slice(0, 60);
  const unnamed = `{ defaultValue: ${show(defaultValue)}, reduce: ${source} }`;
  return new PreferenceKey(name ?? unnamed, defaultValue, reduce);
}

export function checkKey<Value>(key: PreferenceKey<Value>, check: Check): PreferenceKey<unknown> {
  if (key instanceof PreferenceKey) return key as PreferenceKey<unknown>;
  throw check.error(`the key is ${show(key)}`, 'Make one with preferenceKey().');
}

/** A layer whose props only matter to the preference pass. */
export class ReportingLayer<Props> extends ModifierLayer<Props> {
  protected override didChange(): void {
    this.node.tree.isDirty = true;
  }
}

interface Write {
  key: PreferenceKey<unknown>;
  value: unknown;
}

class PreferenceLayer extends ReportingLayer<Write> implements PreferenceWriter {
  override readonly writer = this;

  get key() {
    return this.props.key;
  }

  write() {
    return this.props.value;
  }
}

/**
 * Reports a value upwards, in place of what the views inside reported for that key.
 * @example <Text modifiers={[preference(Title, 'Inbox')]}>…</Text>
 */
export const preference = defineModifier(
  'preference',
  <Value>(chain: Chain, key: PreferenceKey<Value>, value: NoInfer<Value>) => {
    chain.wrap(PreferenceLayer, { key: checkKey(key, chain.check), value });
  },
);

interface Edit {
  key: PreferenceKey<unknown>;
  transform: (value: unknown) => unknown;
}

class TransformLayer extends ReportingLayer<Edit> implements PreferenceWriter {
  override readonly writer = this;

  get key() {
    return this.props.key;
  }

  write() {
    return this.props.transform(readPreference(this.inner, this.key));
  }
}

/**
 * Reports a value made from what the views inside reported, or from the key's default if none did.
 * @example transformPreference(Path, (path) => ['Settings', ...path])
 */
export const transformPreference = defineModifier(
  'transformPreference',
  <Value>(chain: Chain, key: PreferenceKey<Value>, transform: (value: Value) => NoInfer<Value>) => {
    chain.wrap(TransformLayer, {
      key: checkKey(key, chain.check),
      transform: chain.check.callback('the transform', transform) as Edit['transform'],
    });
  },
);

interface Listen {
  key: PreferenceKey<unknown>;
  handler: (value: unknown) => void;
}

class PreferenceListenerLayer extends ReportingLayer<Listen> implements Observer {
  override readonly observer = this;
  private readonly watch: PreferenceWatch = new PreferenceWatch(this);

  observe() {
    return this.watch.next(this.inner, this.props.key, (value) => this.props.handler(value));
  }
}

/**
 * Calls a handler with what the views inside report: once at first, and again when it differs by
 * structure. State that the handler sets is laid out before anything is painted.
 * @example <VStack modifiers={[onPreferenceChange(Widest, setWidth)]}>…</VStack>
 */
export const onPreferenceChange = defineModifier(
  'onPreferenceChange',
  <Value>(chain: Chain, key: PreferenceKey<Value>, handler: (value: Value) => void) => {
    chain.wrap(PreferenceListenerLayer, {
      key: checkKey(key, chain.check),
      handler: chain.check.callback('the handler', handler) as Listen['handler'],
    });
  },
);
