import { equal } from '../values/equal.js';

let keyCount = 0;

/** Names a value that views inherit from the views around them. */
export class EnvironmentKey<Value> {
  readonly index = keyCount++;

  constructor(readonly defaultValue: Value) {}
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
    /** The warnings that this Host has given. */
    readonly warned = new Set<string>(),
    private readonly values: readonly unknown[] = [],
  ) {}

  get<Value>(key: EnvironmentKey<Value>): Value {
    const value = this.values[key.index];
    return value === undefined ? key.defaultValue : (value as Value);
  }

  with<Value>(key: EnvironmentKey<Value>, value: Value): Environment {
    if (equal(this.get(key), value)) return this;
    const siblings = (this.derived[key.index] ??= []);
    const known = siblings.find((sibling) => equal(sibling.get(key), value));
    if (known) return known;
    const values = [...this.values];
    values[key.index] = value;
    const environment = new Environment(this.warned, [...values]);
    if (siblings.push(environment) > REMEMBERED) siblings.shift();
    return environment;
  }

  equals(other: Environment): boolean {
    return this === other || equal(this.values, other.values);
  }
}
