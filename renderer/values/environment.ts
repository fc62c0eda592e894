import { Checks } from './check.js';
import { equal } from './equal.js';

let keyCount = 0;

/** What has to be worked out again when a value changes. A handler is read when it is due. */
export type Reach = 'nothing' | 'look' | 'layout';

const reaches: Reach[] = [];

/** Names a value that views inherit from the views around them. */
export class EnvironmentKey<Value> {
  readonly index = keyCount++;

  constructor(
    readonly defaultValue: Value,
    { affects = 'layout' }: { affects?: Reach } = {},
  ) {
    reaches.push(affects);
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
    const values = this.values.slice();
    values[key.index] = value;
    const environment = new Environment(this.checks, values);
    if (siblings.push(environment) > REMEMBERED) siblings.shift();
    return environment;
  }

  equals(other: Environment): boolean {
    return this.differenceFrom(other) === 'nothing';
  }

  differenceFrom(other: Environment): Reach {
    let most: Reach = 'nothing';
    if (this === other) return most;
    for (let index = Math.max(this.values.length, other.values.length) - 1; index >= 0; index--) {
      const reach = reaches[index];
      if (reach === 'nothing' || equal(this.values[index], other.values[index])) continue;
      if (reach === 'layout') return reach;
      most = 'look';
    }
    return most;
  }
}
