/** A cache of the few values that were asked for last. */
export class Recent<Value> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly capacity: number) {}

  peek(key: string): Value | undefined {
    return this.values.get(key);
  }

  /** The value under `key`, which is made if there is none. It is then the last to be dropped. */
  get(key: string, make: () => Value): Value {
    return this.set(key, this.values.get(key) ?? make());
  }

  set(key: string, value: Value): Value {
    this.values.delete(key);
    this.values.set(key, value);
    for (const old of [...this.values.keys()].slice(0, -this.capacity)) this.values.delete(old);
    return value;
  }

  delete(key: string): void {
    this.values.delete(key);
  }
}
