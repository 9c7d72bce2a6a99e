import { dataKey } from "./data.js";
import type { Generator } from "./generator.js";

/** What tells the generators of one diagram apart. The data must be JSON. */
type Identity = Pick<Generator, "name" | "data">;

/** A map whose keys are generators, told apart by name and data. O(1) a call. */
export class GeneratorMap<Value> {
  private readonly withoutData = new Map<string, Value>();
  private readonly families = new Map<string, Map<number | string, Value>>();

  get({ name, data }: Identity): Value | undefined {
    if (data === undefined) return this.withoutData.get(name);
    return this.families.get(name)?.get(dataKey(data));
  }

  set({ name, data }: Identity, value: Value): void {
    if (data === undefined) this.withoutData.set(name, value);
    else {
      const family = this.families.get(name);
      if (family) family.set(dataKey(data), value);
      else this.families.set(name, new Map([[dataKey(data), value]]));
    }
  }
}
