import { equal } from '../values/index.js';
import type { Layer } from './layer.js';
import type { Notice } from './observer.js';

/** Names a value that views report to the views around them. Make one with `preferenceKey`. */
export class PreferenceKey<Value> {
  /** @internal */
  constructor(
    /** What error messages call the key. */
    readonly name: string,
    readonly defaultValue: Value,
    readonly reduce: (value: Value, next: Value) => Value,
  ) {}

  /** @internal */
  equals(other: unknown): boolean {
    return this === other;
  }
}

/** The part of a layer that writes a preference, in place of whatever was written inside it. */
export interface PreferenceWriter {
  readonly key: object;
  write(): unknown;
}

/** Reduces what was written under a layer, in tree order. */
export function readPreference<Value>(layer: Layer, key: PreferenceKey<Value>): Value {
  const written: Value[] = [];
  const collect = (current: Layer) => {
    if (current.writer?.key !== key) {
      if (current.reports) current.activeChildren.forEach(collect);
      return;
    }
    try {
      written.push(current.writer.write() as Value);
    } catch (error) {
      current.fail(error, undefined);
    }
  };
  collect(layer);
  if (written.length === 0) return key.defaultValue;
  return written.reduce((value, next) => key.reduce(value, next));
}

/** Has news for a reader at first, and then whenever what is written differs by structure. */
export class PreferenceWatch {
  /** A reader that knows a value already gives it as `last`. */
  constructor(
    private readonly reader: Layer,
    private last?: { key: object; value: unknown },
  ) {}

  next<Value>(
    under: Layer,
    key: PreferenceKey<Value>,
    deliver: (value: Value) => void,
  ): Notice | undefined {
    const value = readPreference(under, key);
    if (this.last?.key === key && equal(value, this.last.value)) return undefined;
    this.last = { key, value };
    const subject = `the preference ${key.name}`;
    return { layer: this.reader, subject, deliver: () => deliver(value) };
  }
}
