import { eql } from "@blockwise/values";
import type { Hash } from "../../collections/hash.ts";
import type { List } from "../../collections/list.ts";
import { FORM } from "../protocol.ts";
import { type HashHost, hashOf } from "./entries.ts";

export interface HashLookUpMethods<Key, Value> {
  /**
   * Whether there is no entry.
   * @ruby Hash#empty?
   * @example
   * new Hash().isEmpty(); // => true
   */
  isEmpty(): boolean;
  /**
   * The first key whose value equals `value`, or nil.
   * @ruby key
   * @example
   * new Hash([["north", [0, 1]]]).key([0, 1]); // => "north"
   */
  key(value: Value): Key | undefined;
  /**
   * Whether some value equals `value`.
   * @ruby value?
   * @example
   * new Hash([["tea", 2]]).hasValue(2); // => true
   */
  hasValue(value: Value): boolean;
  /**
   * What `get` gives for each key.
   * @ruby Hash#values_at
   * @example
   * new Hash([["tea", 2]]).valuesAt("jam", "tea"); // => [nil, 2]
   */
  valuesAt(...keys: Key[]): List<Value | undefined>;
  /**
   * The value for each key; for a missing one the block's result, or else a `KeyError`.
   * @ruby fetch_values
   * @example
   * new Hash([["tea", 2]]).fetchValues("tea", "jam", (name) => name.length); // => [2, 3]
   */
  fetchValues(...keys: Key[]): List<Value>;
  fetchValues<K, U>(this: ReadonlyMap<K, unknown>, ...args: [...K[], (key: K) => U]): List<Value | U>;
  /**
   * A new Hash of the entries for these keys, in their order.
   * @ruby Hash#slice
   * @example
   * new Hash([["tea", 2], ["jam", 1]]).slice("jam", "ham"); // => {"jam" => 1}
   */
  slice(...keys: Key[]): Hash<Key, Value>;
  /**
   * A new Hash without the entries for these keys.
   * @ruby except
   * @example
   * new Hash([["tea", 2], ["jam", 1]]).except("jam"); // => {"tea" => 2}
   */
  except(...keys: Key[]): Hash<Key, Value>;
}

function entryWith(hash: HashHost, value: unknown): [unknown, unknown] | undefined {
  for (const entry of hash) if (eql(entry[1], value)) return entry;
  return undefined;
}

export const HashLookUpMethods = {
  isEmpty(this: HashHost): boolean {
    return this.size === 0;
  },

  key(this: HashHost, value: unknown): unknown {
    return entryWith(this, value)?.[0];
  },

  hasValue(this: HashHost, value: unknown): boolean {
    return entryWith(this, value) !== undefined;
  },

  valuesAt(this: HashHost, ...keys: unknown[]): unknown {
    return this[FORM].newList(keys.map((key) => this.get(key)));
  },

  fetchValues(this: HashHost, ...keys: unknown[]): unknown {
    // A function that is a key here is no block.
    const block = typeof keys.at(-1) === "function" && !this.has(keys.at(-1)) && keys.pop();
    return this[FORM].newList(keys.map((key) => (block ? this.fetch(key, block) : this.fetch(key))));
  },

  slice(this: HashHost, ...keys: unknown[]): unknown {
    const hash = hashOf(this);
    for (const key of keys) if (this.has(key)) hash.set(key, this.get(key));
    return hash;
  },

  except(this: HashHost, ...keys: unknown[]): unknown {
    const hash = hashOf(this, this);
    for (const key of keys) hash.delete(key);
    return hash;
  },
};
