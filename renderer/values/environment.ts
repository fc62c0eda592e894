import { Checks } from './check.js';
import { equal } from './equal.js';

let keyCount = 0;
const handlerIndices = new Set<number>();

/** Names a value that views inherit from the views around them. */
export class EnvironmentKey<Value> {
  readonly index = keyCount++;

  /** A handler is read when it is due, so a new one changes no layout and no look. */
  constructor(
    readonly defaultValue: Value,
    { isHandler = false } = {},
  ) {
    if (isHandler) handlerIndices.add(this.index);
  }
}

/** How many different values of one key an environment remembers its offspring for. */
const REMEMBERED = 16;

/**
 * The inherited values at one place in the tree. It never changes, and deriving the same thing
 * twice gives the same object, so a thousand rows with one font share one environment.
 */
export class Environment {
  private readonly derived: Environment[][] = [];

  constructor(
    readonly checks = new Checks(),
    private readonly values: readonly unknown[] = [],
  ) {}

  get<Value>(key: EnvironmentKey<Value>): Value {
    const value = this.values[key.index];
    return value === undefined ? key.defaultValue : (value as Value);
  }

  with<Value>(key: EnvironmentKey<Value>, value: Value): Environment {
    if (equal(this.get(key), value)) return this;
    const siblings = (this.derived[key.index] ??= []);
    for (const sibling of siblings) if (equal(sibling.get(key), value)) return sibling;
    return this.derive(key, value, siblings);
  }

  private derive<Value>(key: EnvironmentKey<Value>, value: Value, siblings: Environment[]) {
    // It must have no holes, which a comparison would skip.
    const length = Math.max(this.values.length, key.index + 1);
    const values = Array.from({ length }, (_, i) => (i === key.index ? value : this.values[i]));
    const environment = new Environment(this.checks, values);
    if (siblings.push(environment) > REMEMBERED) siblings.shift();
    return environment;
  }

  equals(other: Environment): boolean {
    if (this === other) return true;
    const isSame = (value: unknown, index: number) =>
      handlerIndices.has(index) || equal(value, other.values[index]);
    return this.values.length === other.values.length && this.values.every(isSame);
  }
}
