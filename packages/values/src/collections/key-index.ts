import { contentOf } from "../equality/content.ts";
import { isObject } from "../guards.ts";
import { HashTable } from "./hash-table.ts";
import { isDirect } from "./oversized.ts";
import { asTuple, needsHashing, TupleTrie } from "./tuple-trie.ts";

/**
 * Finds the key that a native Map or Set holds for any key that is `eql` to it: the first such key that it was given.
 * Direct keys, and objects that equal only themselves, need no entry here.
 */
export class KeyIndex<K> {
  #tuples: TupleTrie<K> | undefined;
  #table: HashTable<K> | undefined;
  /** Stored keys that stand for an atom, as `null` does for `undefined`, by that atom. */
  #aliases: Map<unknown, K> | undefined;

  /**
   * The stored key that is `eql` to `key`. If there is none, a key that is not stored; given an `owner`, the index
   * remembers that key, and the owner must now store it.
   */
  search(key: K, owner?: { has(key: K): boolean }): K {
    if (!this.#aliases && isDirect(key)) return key;
    const content = contentOf(key) as K;
    const tuple = asTuple(content);
    if (tuple) {
      this.#tuples ??= new TupleTrie();
      return this.#tuples.search(tuple, key, owner !== undefined);
    }
    if (needsHashing(content)) {
      this.#table ??= new HashTable();
      return this.#table.search(key, content, owner !== undefined);
    }
    if (this.#aliases?.has(content)) return this.#aliases.get(content) as K;
    const isAlias = key === null || (isObject(key) && key !== content);
    if (!isAlias || !owner || owner.has(content)) return content;
    this.#aliases ??= new Map();
    this.#aliases.set(content, key);
    return key;
  }

  /** Drops `key`, and returns what its owner must now delete. */
  remove(key: K): K {
    const stored = this.search(key);
    const content = contentOf(key);
    const tuple = asTuple(content);
    if (tuple) this.#tuples?.delete(tuple);
    else if (needsHashing(content)) this.#table?.delete(stored, content);
    else this.#aliases?.delete(content);
    return stored;
  }
}

/** The stored key that is `eql` to `key`, or else one that is not stored. With no index, all stored keys are direct. */
export function storedKey<K>(index: KeyIndex<K> | undefined, key: K): K {
  return index ? index.search(key) : (contentOf(key) as K);
}
