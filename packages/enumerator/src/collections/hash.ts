import { inspect } from "@blockwise/values";
import { badArgument, isNil, isObject, requireFunction, requireOptions } from "@blockwise/values/internal";
import { Origin, type Plan } from "../engine/plan.ts";
import type { HashHost } from "../operators/hash/entries.ts";
import type { HashMethods } from "../operators/hash/index.ts";
import { type Revalued, withEach } from "../operators/hash/transform.ts";
import { optionalBlock } from "../operators/host.ts";
import type { EachMethods } from "../operators/iterating/each.ts";
import type { Asking, Eager, Gives } from "../operators/kinds.ts";
import { iterated } from "../sources/iterated.ts";
import { PLAN } from "../sources/protocol.ts";
import { KeyError } from "./key-error.ts";
import { Keyed } from "./keyed.ts";
import { hide } from "./sealed.ts";

export interface Hash<Key, Value, Default extends Value | undefined = Value | undefined>
  extends HashMethods<Key, Value> {
  get(key: Key): Value | Default;
  each: EachMethods<[Key, Value], Eager<Gives<Hash<Key, Value>>>>["each"];
  /**
   * Whether there is an entry for a key; the same function as `has`.
   * @ruby include?
   * @example
   * from(["a"]).tally().includes("a"); // => true
   */
  includes(key: Key): boolean;
  member(key: Key): boolean;
}

/** A Hash whose `get` always has a value to give. */
export interface HashWithDefault<Key, Value> extends Hash<Key, Value> {
  get(key: Key): Value;
}

/**
 * A `Map` whose keys are compared with `eql`, and an Enumerable of its `[key, value]` pairs. A `default` answers for a missing key, and is not stored.
 * @ruby Hash
 * @example
 * new Hash([[[0, 1], "north"]]).get([0, 1]); // => "north"
 * new Hash([["tea", 2]], { default: 0 }).get("jam"); // => 0
 */
export class Hash<Key, Value, Default extends Value | undefined = Value | undefined> extends Keyed<Key, Value> {
  constructor(
    entries?: Iterable<readonly [Key, Value]> | null,
    options?: { readonly default: Default } & { readonly default: Value },
  ) {
    if (!isNil(entries) && !Object(entries)[Symbol.iterator]) {
      throw badArgument(
        "Hash",
        "[key, value] pairs (see Hash.withDefault, { default }, and from(object).toHash)",
        entries,
      );
    }
    super(entries);
    const fallback = options === undefined ? options : requireOptions("Hash", options, "default").default;
    if (fallback === undefined) return;
    hide(this, "get", function (this: Hash<Key, Value>, key: Key): Value {
      return this.fetch(key, () => fallback);
    });
  }

  /**
   * An empty Hash whose `get` computes, stores and returns the value of a missing key.
   * @ruby Hash.new
   * @example
   * const byLength = Hash.withDefault<number, string[]>(() => []);
   * byLength.get(2).push("ox");
   * byLength; // => {2 => ["ox"]}
   */
  static withDefault<Key, Value>(block: (key: Key) => Value): HashWithDefault<Key, Value> {
    const hash = new Hash<Key, Value>();
    requireFunction("Hash.withDefault", block);
    // On this Hash alone, so that no other pays for it.
    hide(hash, "get", function (this: Hash<Key, Value>, key: Key): Value {
      return this.getOrInsertComputed(key, block);
    });
    return hash as HashWithDefault<Key, Value>;
  }

  /**
   * The value for a key; if there is none, the fallback (called with the key if a function), or else a `KeyError`.
   * @ruby fetch
   * @example
   * from(["a"]).tally().fetch("b", 0); // => 0
   */
  fetch(key: Key): Value;
  fetch<U>(key: Key, block: (key: Key) => U): Value | U;
  fetch<U>(key: Key, fallback: U): Value | U;
  fetch(key: Key, ...fallback: unknown[]): unknown {
    const value = super.get(key);
    if (value !== undefined || this.has(key)) return value;
    if (fallback.length === 0) throw new KeyError(key, this);
    return typeof fallback[0] === "function" ? fallback[0](key) : fallback[0];
  }

  /**
   * A new Hash with the same keys, and the block's result for each value.
   * @ruby transform_values
   * @example
   * from(["a", "a"]).tally().transformValues((n) => n * 50); // => {"a" => 100}
   */
  transformValues<U>(block: (value: Value) => U): Hash<Key, U>;
  transformValues(): Asking<Value, Revalued<Key>>;
  transformValues(block?: (value: Value) => unknown): unknown {
    return withEach(this as unknown as HashHost, 1, optionalBlock("transformValues", block));
  }

  /**
   * The entries as a plain object; an error if a key is an object, or two keys would become one name.
   * @example
   * from(["a", "a"]).tally().toObject(); // => {a: 2}
   */
  toObject(): Record<string, Value> {
    const names = new Set<unknown>();
    for (const key of this.keys()) {
      const name = typeof key === "symbol" || isObject(key) ? key : String(key);
      if (isObject(key) || names.has(name)) {
        throw badArgument("toObject", "keys that make distinct property names (toMap takes any)", key);
      }
      names.add(name);
    }
    return Object.fromEntries(this);
  }

  /**
   * The entries in a native `Map`.
   * @example
   * from(["a", "a"]).tally().toMap().get("a"); // => 2
   */
  toMap(): Map<Key, Value> {
    return new Map(this);
  }

  /** What `JSON.stringify` writes: an object if every key is a string, and otherwise the pairs. */
  toJSON(): unknown {
    return [...this.keys()].every((key) => typeof key === "string") ? Object.fromEntries(this) : [...this];
  }

  override toString(): string {
    return inspect(this);
  }

  /** @internal */
  [PLAN](): Plan {
    return new Origin(iterated, { iterable: this }, this);
  }
}
