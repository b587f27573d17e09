import { contentOf, kindOf } from "../equality/content.ts";
import { eql } from "../equality/eql.ts";
import { hashOf } from "../equality/hash.ts";
import { isObject } from "../guards.ts";

/** One of the stored keys that share a hash. */
interface Link<K> {
  readonly key: K;
  next: Link<K> | undefined;
}

/** Engines keep integers of this width unboxed. */
const SMALL_INTEGER = 0x3fffffff;

/**
 * Finds the key that a native Map or Set holds for any key that is `eql` to it: the first such key that it was given.
 * Primitives, and objects that equal only themselves, need no entry here.
 */
export class KeyIndex<K> {
  /** How often keys have been dropped. While this stays the same, what `intern` returned is still indexed. */
  removals = 0;
  #containers: Map<number, Link<K>> | undefined;
  /** Stored keys that stand for an atom, as `null` does for `undefined`, by that atom. */
  #aliases: Map<unknown, K> | undefined;
  readonly #isStored: (key: K) => boolean;

  constructor(isStored: (key: K) => boolean) {
    this.#isStored = isStored;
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
    if (!kindOf(content)) {
      this.#aliases?.delete(content);
      return;
    }
    const hash = hashOf(content) & SMALL_INTEGER;
    let kept: Link<K> | undefined;
    for (let link = this.#containers?.get(hash); link; link = link.next) {
      if (link.key !== stored) kept = { key: link.key, next: kept };
    }
    if (kept) this.#containers?.set(hash, kept);
    else this.#containers?.delete(hash);
  }

  clear(): void {
    this.removals++;
    this.#containers = undefined;
    this.#aliases = undefined;
  }

  #isDirect(key: K): boolean {
    return typeof key !== "object" && typeof key !== "function" && this.#aliases === undefined;
  }

  #search(key: K, remember: boolean): K {
    const content = contentOf(key);
    if (!kindOf(content)) return this.#searchAliases(key, content as K, remember);
    const hash = hashOf(content) & SMALL_INTEGER;
    const first = this.#containers?.get(hash);
    for (let link = first; link; link = link.next) {
      if (sameElements(link.key, key) || eql(link.key, key)) return link.key;
    }
    if (remember) {
      this.#containers ??= new Map();
      this.#containers.set(hash, { key, next: first });
    }
    return key;
  }

  #searchAliases(key: K, atom: K, remember: boolean): K {
    if (this.#aliases?.has(atom)) return this.#aliases.get(atom) as K;
    const isAlias = key === null || (isObject(key) && key !== atom);
    if (!isAlias || !remember || this.#isStored(atom)) return atom;
    this.#aliases ??= new Map();
    this.#aliases.set(atom, key);
    return key;
  }
}

/** A shortcut for tuples: true only where `eql` is, and without its bookkeeping. */
function sameElements(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return contentOf(a) === a && contentOf(b) === b;
}
