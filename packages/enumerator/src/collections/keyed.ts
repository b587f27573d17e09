import type { ValueMap } from "@blockwise/values";
import type { HashFilterMethods } from "../operators/filtering/hash-filters.ts";
import { Enumerable } from "./enumerable.ts";
import { INSIDE } from "./protocol.ts";

/** Where Ruby's Hash, or JavaScript's Map, gives a name its own meaning. */
type OwnMember = keyof HashFilterMethods<never, never> | "each" | "forEach" | "includes" | "member" | "size";

const Pairs = Enumerable as unknown as abstract new <Pair>() => Omit<
  Enumerable<Pair>,
  OwnMember | typeof Symbol.iterator
>;

/** The half of a Hash that is a `Map`. */
export abstract class Keyed<Key, Value> extends Pairs<[Key, Value]> implements ValueMap<Key, Value> {
  /** @internal */
  declare readonly [INSIDE]: ValueMap<Key, Value>;

  constructor(map: ValueMap<Key, Value>) {
    super();
    this[INSIDE] = map;
  }

  get(key: Key): Value | undefined {
    return this[INSIDE].get(key);
  }

  getOrInsert(key: Key, value: Value): Value {
    return this[INSIDE].getOrInsert(key, value);
  }

  getOrInsertComputed(key: Key, create: (key: Key) => Value): Value {
    return this[INSIDE].getOrInsertComputed(key, create);
  }

  set(key: Key, value: Value): this {
    this[INSIDE].set(key, value);
    return this;
  }

  has(key: Key): boolean {
    return this[INSIDE].has(key);
  }

  delete(key: Key): boolean {
    return this[INSIDE].delete(key);
  }

  clear(): void {
    this[INSIDE].clear();
  }

  get size(): number {
    return this[INSIDE].size;
  }

  keys(): ReturnType<Map<Key, Value>["keys"]> {
    return this[INSIDE].keys();
  }

  values(): ReturnType<Map<Key, Value>["values"]> {
    return this[INSIDE].values();
  }

  entries(): ReturnType<Map<Key, Value>["entries"]> {
    return this[INSIDE].entries();
  }

  /** As a `Map`'s: the block gets the value, then the key. `each` gives pairs. */
  forEach(block: (value: Value, key: Key, hash: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this) block.call(thisArg, value, key, this);
  }

  [Symbol.iterator](): ReturnType<Map<Key, Value>["entries"]> {
    return this.entries();
  }

  get [Symbol.toStringTag](): string {
    return "Hash";
  }
}
