import { eql } from "../equality/eql.ts";
import { hashOf } from "../equality/hash.ts";

/** Engines keep integers of this width unboxed. */
const SMALL_INTEGER = 0x3fffffff;

/** Keys of any shape, by the hash of their content. */
export class HashTable<K> {
  readonly #buckets = new Map<number, K[]>();

  /** The key held that is `eql` to `key`, or else `key`, which is then held if `remember` is set. */
  search(key: K, content: unknown, remember: boolean): K {
    const hash = hashOf(content) & SMALL_INTEGER;
    const bucket = this.#buckets.get(hash);
    if (bucket) for (const held of bucket) if (eql(held, key)) return held;
    if (remember) this.#buckets.set(hash, bucket ? [...bucket, key] : [key]);
    return key;
  }

  delete(held: K, content: unknown): void {
    const hash = hashOf(content) & SMALL_INTEGER;
    const others = this.#buckets.get(hash)?.filter((key) => key !== held);
    if (others?.length) this.#buckets.set(hash, others);
    else this.#buckets.delete(hash);
  }
}
