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

/** A key whose settings on one view all count. Of others, the outermost holds. */
export class CombiningKey<Value> extends LayoutValueKey<Value> {
  constructor(
    defaultValue: Value,
    readonly combine: (inner: Value, outer: Value) => Value,
  ) {
    super(defaultValue);
  }
}

/** Whether a view's size depends on the axis of the stack around it, as a Spacer's does. */
export const followsAxisKey = new LayoutValueKey(false);

export const zIndexKey = new LayoutValueKey(0);
