/** Keeps what was used lately. When the young half is full, the old half is dropped whole. */
export class BoundedCache<Key, Value> {
  private young = new Map<Key, Value>();
  private old = new Map<Key, Value>();

  constructor(
    private readonly capacity: number,
    private readonly compute: (key: Key) => Value,
  ) {}

  get size(): number {
    return this.young.size + this.old.size;
  }

  get(key: Key): Value {
    const known = this.young.get(key);
    if (known !== undefined) return known;
    const value = this.old.get(key) ?? this.compute(key);
    if (this.young.size >= this.capacity / 2) {
      this.old = this.young;
      this.young = new Map();
    }
    this.young.set(key, value);
    return value;
  }
}
