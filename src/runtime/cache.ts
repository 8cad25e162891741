/** Keeps the values that were used last, up to a total weight. The newest is kept whatever it weighs. */
export class Cache<Key, Value> {
  private readonly values = new Map<Key, Value>();
  private weight = 0;

  constructor(
    private readonly capacity: number,
    private readonly weigh: (value: Value) => number = () => 1,
  ) {}

  /** The value under a key, made if it is missing. */
  get(key: Key, make: () => Value): Value {
    const { values } = this;
    const known = values.has(key);
    const value = known ? (values.get(key) as Value) : make();
    if (!known) this.weight += this.weigh(value);
    values.delete(key);
    values.set(key, value);
    if (this.weight > this.capacity) this.evict();
    return value;
  }

  private evict(): void {
    for (const [key, value] of this.values) {
      if (this.weight <= this.capacity || this.values.size === 1) return;
      this.values.delete(key);
      this.weight -= this.weigh(value);
    }
  }
}
