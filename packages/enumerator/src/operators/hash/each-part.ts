import type { Hash } from "../../collections/hash.ts";
import { type Block, type Operator, operator } from "../../engine/operator.ts";
import { optionalBlock, stepOn } from "../host.ts";
import { deferOrEach } from "../iterating/each.ts";
import { passing } from "../iterating/each-entry.ts";
import type { Asking, Gives } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface HashEachMethods<Key, Value> {
  /** An enumerator of the entries. */
  eachPair(): Asking<[Key, Value], Gives<Hash<Key, Value>>>;
  /**
   * Calls the block with each key and its value, as two arguments.
   * @ruby each_pair
   * @example
   * const lines: string[] = [];
   * new Hash([["tea", 2]]).eachPair((name, cups) => lines.push(`${cups} ${name}`));
   * lines; // => ["2 tea"]
   */
  eachPair(block: (key: Key, value: Value) => unknown): this;
  /**
   * Each key.
   * @ruby each_key
   * @example
   * new Hash([["tea", 2]]).eachKey().withIndex(1).toArray(); // => [["tea", 1]]
   */
  eachKey(): Asking<Key, Gives<Hash<Key, Value>>>;
  eachKey(block: (key: Key) => unknown): this;
  /**
   * Each value.
   * @ruby each_value
   * @example
   * new Hash([["tea", 2], ["jam", 1]]).eachValue().sum(); // => 3
   */
  eachValue(): Asking<Value, Gives<Hash<Key, Value>>>;
  eachValue(block: (value: Value) => unknown): this;
}

type Entry = [unknown, unknown];

function passingPart(name: string, part: 0 | 1): Operator {
  return operator(passing, { name, emit: (_, entry) => (entry as Entry)[part] });
}

const passingPairs = operator(passing, { name: "eachPair" });
const passingKeys = passingPart("eachKey", 0);
const passingValues = passingPart("eachValue", 1);

function eachPair(this: Host, given?: Block): unknown {
  const block = optionalBlock("eachPair", given);
  return deferOrEach(this, stepOn(this, passingPairs), block && (([key, value]: Entry) => block(key, value)));
}

function eachKey(this: Host, block?: Block): unknown {
  return deferOrEach(this, stepOn(this, passingKeys), block);
}

function eachValue(this: Host, block?: Block): unknown {
  return deferOrEach(this, stepOn(this, passingValues), block);
}

export const HashEachMethods = { eachPair, eachKey, eachValue };
