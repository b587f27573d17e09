import { HashEachMethods } from "./each-part.ts";
import { HashFilterMethods } from "./filters.ts";
import { HashLookUpMethods } from "./look-up.ts";
import { HashMergeMethods } from "./merge.ts";
import { HashTransformMethods } from "./transform.ts";

/** What a Hash has beside, or in place of, the methods of a Map and of Enumerable. */
export interface HashMethods<Key, Value>
  extends HashFilterMethods<Key, Value>,
    HashLookUpMethods<Key, Value>,
    HashMergeMethods<Key, Value>,
    HashTransformMethods<Key, Value>,
    HashEachMethods<Key, Value> {}

export const HASH_METHODS = [
  HashFilterMethods,
  HashLookUpMethods,
  HashMergeMethods,
  HashTransformMethods,
  HashEachMethods,
];
