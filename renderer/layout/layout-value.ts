declare const valueBrand: unique symbol;

/** Names a setting that a view carries, through its modifiers, to the container around it. */
export class LayoutValueKey<Value> {
  declare readonly [valueBrand]: Value;

  constructor(readonly defaultValue: Value) {}

  /** @internal */
  equals(other: unknown): boolean {
    return this === other;
  }
}

export const zIndexKey = new LayoutValueKey(0);
