import { isObject } from "@blockwise/values/internal";
import type { Hash } from "../../collections/hash.ts";
import type { Block } from "../../engine/operator.ts";
import { planOfGenerator } from "../../sources/generated.ts";
import { optionalBlock } from "../host.ts";
import type { Answer, AnyKey, Asking } from "../kinds.ts";
import { FORM } from "../protocol.ts";
import { entriesOf, type HashHost, type HashLike, hashOf, type ValueOf } from "./entries.ts";

export interface Revalued<Key> extends Answer {
  readonly result: Hash<Key, this["reply"]>;
}

export interface Rekeyed<Value> extends Answer {
  readonly result: Hash<this["reply"], Value>;
}

export interface HashTransformMethods<Key, Value> {
  /**
   * A new Hash with the same values under the block's result for each key, or under the names that a table gives.
   * @ruby transform_keys
   * @example
   * new Hash([["tea", 2]]).transformKeys((name) => name.toUpperCase()); // => {"TEA" => 2}
   * new Hash([["tea", 2], ["jam", 1]]).transformKeys({ tea: "chai" }); // => {"chai" => 2, "jam" => 1}
   */
  transformKeys<U extends AnyKey>(block: (key: Key) => U): Hash<U, Value>;
  transformKeys<Table extends HashLike, U = Key>(
    table: Table,
    block?: (key: Key) => U,
  ): Hash<ValueOf<Table> | U, Value>;
  transformKeys(): Asking<Key, Rekeyed<Value>>;
  /**
   * A new Hash from each value to its key; of equal values, the last.
   * @ruby invert
   * @example
   * new Hash([["tea", 2]]).invert(); // => {2 => "tea"}
   */
  invert(): Hash<Value, Key>;
}

/** A Hash with the block's result for the key (`part` 0) or the value of each entry, or the block-less form of that. */
export function withEach(host: HashHost, part: 0 | 1, block: Block | undefined): unknown {
  function* converse(): Generator<unknown, unknown> {
    const hash = hashOf(host);
    for (const entry of host) {
      entry[part] = yield entry[part];
      hash.set(...entry);
    }
    return hash;
  }
  if (!block) return host[FORM].defer(planOfGenerator(converse, () => host.size));
  const hash = hashOf(host);
  for (const [key, value] of host) hash.set(part ? key : block(key), part ? block(value) : value);
  return hash;
}

function transformKeys(this: HashHost, table?: unknown, given?: Block): unknown {
  const isTable = isObject(table) && typeof table !== "function";
  const block = optionalBlock("transformKeys", isTable ? given : (table ?? given));
  if (!isTable) return withEach(this, 0, block);
  const names = hashOf(this, entriesOf("transformKeys", table));
  return withEach(this, 0, (key) => (names.has(key) ? names.get(key) : block ? block(key) : key));
}

function invert(this: HashHost): unknown {
  const hash = hashOf(this);
  for (const [key, value] of this) hash.set(value, key);
  return hash;
}

export const HashTransformMethods = { transformKeys, invert };
