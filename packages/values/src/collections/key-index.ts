import { contentOf, kindOf } from "../equality/content.ts";
import { isObject } from "../guards.ts";
import { HashTable } from "./hash-table.ts";
import { asTuple, TupleTrie } from "./tuple-trie.ts";

type Owner<K> = Map<K, unknown> | Set<K>;

/** By identity, whatever the owner's own `has` does. */
function holds<K>(owner: Owner<K>, key: K): boolean {
  return (owner instanceof Map ? Map : Set).prototype.has.call(owner, key);
}

/**
 * Finds the key that a native Map or Set holds for any key that is `eql` to it: the first such key that it was given.
 * Primitives, and objects that equal only themselves, need no entry here.
 */
export class KeyIndex<K> {
  /** How often keys have been dropped. While this stays the same, what `intern` returned is still indexed. */
  removals = 0;
  #tuples: TupleTrie<K> | undefined;
  #containers: HashTable<K> | undefined;
  /** Stored keys that stand for an atom, as `null` does for `undefined`, by that atom. */
  #aliases: Map<unknown, K> | undefined;
  readonly #owner: Owner<K>;

  constructor(owner: Owner<K>) {
    this.#owner = owner;
  }

  /** The stored key that is `eql` to `key`; if there is none, a key that is not stored. */
  find(key: K): K {
    return this.#isDirect(key) ? key : this.#search(key, false);
  }

  /** The stored key that is `eql` to `key`; if there is none, `key`, which the caller must now store. */
  intern(key: K): K {
    return this.#isDirect(key) ? key : this.#search(key, true);
  }

  /** Drops a key that `find` or `intern` returned. */
  remove(stored: K): void {
    this.removals++;
    if (this.#isDirect(stored)) return;
    const content = contentOf(stored);
    const tuple = asTuple(content);
    if (tuple) this.#tuples?.delete(tuple);
    else if (kindOf(content)) this.#containers?.delete(stored, content);
    else this.#aliases?.delete(content);
  }

  clear(): void {
    this.removals++;
    this.#tuples = undefined;
    this.#containers = undefined;
    this.#aliases = undefined;
  }

  #isDirect(key: K): boolean {
    return typeof key !== "object" && typeof key !== "function" && this.#aliases === undefined;
  }

  #search(key: K, remember: boolean): K {
    const content = contentOf(key);
    const tuple = asTuple(content);
    if (tuple) return this.#searchTuples(key, tuple, remember);
    if (!kindOf(content)) return this.#searchAliases(key, content as K, remember);
    this.#containers ??= new HashTable();
    return this.#containers.search(key, content, remember);
  }

  #searchTuples(key: K, tuple: readonly unknown[], remember: boolean): K {
    this.#tuples ??= new TupleTrie();
    const stored = this.#tuples.get(tuple);
    if (stored !== undefined) return stored;
    if (remember) this.#tuples.set(tuple, key);
    return key;
  }

  #searchAliases(key: K, atom: K, remember: boolean): K {
    if (this.#aliases?.has(atom)) return this.#aliases.get(atom) as K;
    const isAlias = key === null || (isObject(key) && key !== atom);
    if (!isAlias || !remember || holds(this.#owner, atom)) return atom;
    this.#aliases ??= new Map();
    this.#aliases.set(atom, key);
    return key;
  }
}
