import { ValueMap } from "@blockwise/values";
import type { HashFilterMethods } from "../operators/hash/filters.ts";
import type { Enumerable } from "./enumerable.ts";

/** Where Ruby's Hash, or JavaScript's Map, gives a name its own meaning. */
type OwnMember = keyof HashFilterMethods<never, never> | "each" | "forEach" | "includes" | "member" | "size";

export interface Keyed<Key, Value>
  extends ValueMap<Key, Value>,
    Omit<Enumerable<[Key, Value]>, OwnMember | typeof Symbol.iterator> {
  /** As a `Map`'s: the block gets the value, then the key. `each` gives pairs. */
  forEach(block: (value: Value, key: Key, hash: this) => void, thisArg?: unknown): void;
}

/** `ValueMap`, typed with the Enumerable methods that are put on Hash once they are loaded. */
export const Keyed = ValueMap as unknown as abstract new <Key, Value>(
  entries: Iterable<readonly [Key, Value]> | null | undefined,
) => Keyed<Key, Value>;
