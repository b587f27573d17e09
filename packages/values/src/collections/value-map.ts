import { brand } from "../brand.ts";
import { contentOf, kindOf } from "../equality/content.ts";
import { badArgument, requireFunction } from "../errors/arguments.ts";
import { isObject, type Nil } from "../guards.ts";
import { iterableArgument } from "./iterable-argument.ts";
import { KeyIndex } from "./key-index.ts";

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

/** The native Map holds the entries, so order, size and iteration are its own. Only keys are translated. */
class IndexedMap<K, V> extends Map<K, V> implements ValueMap<K, V> {
  readonly #index: KeyIndex<K> = new KeyIndex(this);

  constructor(entries?: Iterable<readonly [K, V]> | Nil) {
    super();
    if (entries === undefined) return;
    for (const entry of iterableArgument("ValueMap", entries)) {
      if (!isObject(entry)) throw badArgument("ValueMap", "a [key, value] entry", entry);
      this.set(entry[0], entry[1]);
    }
  }

  override get(key: K): V | undefined {
    return super.get(this.#index.find(key));
  }

  override has(key: K): boolean {
    return super.has(this.#index.find(key));
  }

  override set(key: K, value: V): this {
    return super.set(this.#index.intern(key), value);
  }

  override delete(key: K): boolean {
    const stored = this.#index.find(key);
    this.#index.remove(stored);
    return super.delete(stored);
  }

  override clear(): void {
    this.#index.clear();
    super.clear();
  }

  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  getOrInsertComputed(key: K, create: (key: K) => V): V {
    requireFunction("getOrInsertComputed", create);
    const stored = this.#index.intern(key);
    const found = super.get(stored);
    return found !== undefined || super.has(stored) ? (found as V) : this.#insert(stored, create);
  }

  /** `create` may throw, or change this map. */
  #insert(key: K, create: (key: K) => V): V {
    const { removals } = this.#index;
    let value: V;
    try {
      value = create(key);
    } catch (error) {
      if (!this.has(key)) this.#index.remove(key);
      throw error;
    }
    if (removals === this.#index.removals && kindOf(contentOf(key))) super.set(key, value);
    else this.set(key, value);
    return value;
  }
}

/**
 * A `Map` whose keys are compared with `eql`.
 * @ruby Hash
 * @example
 * new ValueMap([[[0, 1], "north"]]).get([0, 1]); // => "north"
 */
export const ValueMap: ValueMapConstructor = /* @__PURE__ */ brand(IndexedMap, "ValueMap");

/** Rewrites every value in place, hashing no key. */
export function replaceValues<K, V, W>(map: ValueMap<K, V>, replace: (value: V, key: K) => W): ValueMap<K, W> {
  Map.prototype.forEach.call(map, (value, key) => Map.prototype.set.call(map, key, replace(value, key)));
  return map as unknown as ValueMap<K, W>;
}
