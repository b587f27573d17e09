import type { ValueMap } from "@blockwise/values";
import { requireFunction } from "@blockwise/values/internal";
import type { HashFilterMethods } from "../operators/filtering/hash-filters.ts";
import { Enumerable } from "./enumerable.ts";

/** Where Ruby's Hash, or JavaScript's Map, gives a name its own meaning. */
type OwnMember = keyof HashFilterMethods<never, never> | "each" | "forEach" | "includes" | "member" | "size";

const Pairs = Enumerable as unknown as abstract new <Pair>() => Omit<
  Enumerable<Pair>,
  OwnMember | typeof Symbol.iterator
>;

/** The half of a Hash that is a `Map`. */
export abstract class Keyed<Key, Value> extends Pairs<[Key, Value]> implements ValueMap<Key, Value> {
  /** @internal */
  declare readonly _map: ValueMap<Key, Value>;

  constructor(map: ValueMap<Key, Value>) {
    super();
    this._map = map;
  }

  get(key: Key): Value | undefined {
    return this._map.get(key);
  }

  getOrInsert(key: Key, value: Value): Value {
    return this._map.getOrInsert(key, value);
  }

  getOrInsertComputed(key: Key, create: (key: Key) => Value): Value {
    return this._map.getOrInsertComputed(key, create);
  }

  set(key: Key, value: Value): this {
    this._map.set(key, value);
    return this;
  }

  has(key: Key): boolean {
    return this._map.has(key);
  }

  delete(key: Key): boolean {
    return this._map.delete(key);
  }

  clear(): void {
    this._map.clear();
  }

  get size(): number {
    return this._map.size;
  }

  keys(): ReturnType<Map<Key, Value>["keys"]> {
    return this._map.keys();
  }

  values(): ReturnType<Map<Key, Value>["values"]> {
    return this._map.values();
  }

  entries(): ReturnType<Map<Key, Value>["entries"]> {
    return this._map.entries();
  }

  /** As a `Map`'s: the block gets the value, then the key. `each` gives pairs. */
  forEach(block: (value: Value, key: Key, hash: this) => void, thisArg?: unknown): void {
    requireFunction("forEach", block);
    for (const [key, value] of this) block.call(thisArg, value, key, this);
  }

  [Symbol.iterator](): ReturnType<Map<Key, Value>["entries"]> {
    return this.entries();
  }

  get [Symbol.toStringTag](): string {
    return "Hash";
  }
}
