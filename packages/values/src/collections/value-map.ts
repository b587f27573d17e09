import { badArgument, requireFunction } from "../errors/arguments.ts";
import { isObject, type Nil } from "../guards.ts";
import { iterableArgument } from "./iterable-argument.ts";
import { KeyIndex, storedKey } from "./key-index.ts";
import { keyedByValue, originalOf } from "./original.ts";
import { isDirect, unbox } from "./oversized.ts";
import { unboxing } from "./unboxing.ts";

export interface ValueMap<K, V> extends Map<K, V> {
  /**
   * The value for `key`, storing `value` first if there is none.
   * @example
   * new ValueMap([[[1], "old"]]).getOrInsert([1], "new"); // => "old"
   */
  getOrInsert(key: K, value: V): V;
  /**
   * The value for `key`, storing what `create` returns first if there is none.
   * @example
   * new ValueMap<number[], number>().getOrInsertComputed([1, 2], (key) => key.length); // => 2
   */
  getOrInsertComputed(key: K, create: (key: K) => V): V;
}

interface ValueMapConstructor {
  new <K = unknown, V = unknown>(entries?: Iterable<readonly [K, V]> | Nil): ValueMap<K, V>;
  readonly prototype: ValueMap<unknown, unknown>;
}

/** The native Map holds the entries, so order and size are its own. Only keys are translated. */
class IndexedMap<K, V> extends Map<K, V> implements ValueMap<K, V> {
  /** Made for the first key that is not direct. */
  #index: KeyIndex<K> | undefined;

  constructor(entries?: Iterable<readonly [K, V]> | Nil) {
    super();
    if (entries === undefined) return;
    for (const entry of iterableArgument("ValueMap", entries)) {
      if (!isObject(entry)) throw badArgument("ValueMap", "a [key, value] entry", entry);
      this.set(entry[0], entry[1]);
    }
  }

  override get(key: K): V | undefined {
    return #index in this ? super.get(storedKey(this.#index, key)) : originalOf<Map<K, V>>(this).get(key);
  }

  override has(key: K): boolean {
    return #index in this ? super.has(storedKey(this.#index, key)) : originalOf<Map<K, V>>(this).has(key);
  }

  override set(key: K, value: V): this {
    if (!this.#index && isDirect(key)) return super.set(key, value);
    this.#index ??= new KeyIndex();
    return super.set(this.#index.search(key, this), value);
  }

  override delete(key: K): boolean {
    return super.delete(this.#index ? this.#index.remove(key) : storedKey(undefined, key));
  }

  override clear(): void {
    this.#index = undefined;
    super.clear();
  }

  override entries(): MapIterator<[K, V]> {
    return #index in this ? unboxing(super.entries(), true) : originalOf<Map<K, V>>(this).entries();
  }

  override keys(): MapIterator<K> {
    return #index in this ? unboxing(super.keys()) : originalOf<Map<K, V>>(this).keys();
  }

  override values(): MapIterator<V> {
    return #index in this ? unboxing(super.values()) : originalOf<Map<K, V>>(this).values();
  }

  override forEach(block: (value: V, key: K, map: Map<K, V>) => void, thisArg?: unknown): void {
    requireFunction("forEach", block);
    for (const [key, value] of this.entries()) block.call(thisArg, value, key, this);
  }

  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  getOrInsertComputed(key: K, create: (key: K) => V): V {
    requireFunction("getOrInsertComputed", create);
    if (#index in (this as object)) {
      const stored = storedKey(this.#index, key);
      const found = super.get(stored);
      if (found !== undefined || super.has(stored)) return found as V;
    } else if (this.has(key)) {
      // A reactive store calls this on its proxy, where only a Map's own methods work.
      return this.get(key) as V;
    }
    const value = create(key);
    this.set(key, value);
    return value;
  }
}

/**
 * A `Map` whose keys are compared with `eql`.
 * @ruby Hash
 * @example
 * new ValueMap([[[0, 1], "north"]]).get([0, 1]); // => "north"
 */
export const ValueMap: ValueMapConstructor = /* @__PURE__ */ keyedByValue(IndexedMap, "ValueMap", "entries");

/** Rewrites every value in place, hashing no key. */
export function replaceValues<K, V, W>(map: ValueMap<K, V>, replace: (value: V, key: K) => W): ValueMap<K, W> {
  Map.prototype.forEach.call(map, (value, key) => Map.prototype.set.call(map, key, replace(value, unbox(key))));
  return map as unknown as ValueMap<K, W>;
}
