import type { Hash } from "../../collections/hash.ts";
import { entriesOf, type HashHost, type HashLike, hashOf, type KeyOf, type ValueOf } from "./entries.ts";

export interface HashMergeMethods<Key, Value> {
  /**
   * A new Hash with the entries of this and of each other Hash, Map or plain object. For a key that is already there the later value wins, or the block's result.
   * @ruby merge
   * @example
   * const stock = new Hash([["tea", 2]]);
   * stock.merge({ tea: 1, jam: 4 }); // => {"tea" => 1, "jam" => 4}
   * stock.merge({ tea: 1 }, (_name, had, got) => had + got); // => {"tea" => 3}
   */
  merge<Other extends HashLike, U>(
    other: Other,
    block: (key: Key, old: Value, given: ValueOf<Other>) => U,
  ): Hash<Key | KeyOf<Other>, Value | ValueOf<Other> | U>;
  merge<Others extends HashLike[], V>(
    this: ReadonlyMap<unknown, V>,
    ...args: [...Others, (key: Key, old: V, given: V) => V]
  ): Hash<Key | KeyOf<Others[number]>, V | ValueOf<Others[number]>>;
  merge<Others extends HashLike[]>(
    ...others: Others
  ): Hash<Key | KeyOf<Others[number]>, Value | ValueOf<Others[number]>>;
}

function merge(this: HashHost, ...others: unknown[]): unknown {
  const block = typeof others.at(-1) === "function" && (others.pop() as (...args: unknown[]) => unknown);
  const merged = hashOf(this, this);
  for (const entries of others.map((other) => entriesOf("merge", other))) {
    for (const [key, value] of entries) {
      merged.set(key, block && merged.has(key) ? block(key, merged.get(key), value) : value);
    }
  }
  // A default is a `get` of the Hash's own, and in Ruby it carries over.
  const get = Object.getOwnPropertyDescriptor(this, "get");
  return get ? Object.defineProperty(merged, "get", get) : merged;
}

export const HashMergeMethods = { merge };
