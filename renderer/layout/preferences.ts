import type { Layer } from './layer.js';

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
    if (current.writer?.key === key) written.push(current.writer.write() as Value);
    else if (current.reports) current.activeChildren.forEach(collect);
  };
  collect(layer);
  if (written.length === 0) return key.defaultValue;
  return written.reduce((value, next) => key.reduce(value, next));
}
