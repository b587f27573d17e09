import { eql } from "../equality/eql.ts";
import { hashOf } from "../equality/hash.ts";
import { Boxed, crowdOf, unbox } from "./oversized.ts";

/** Engines keep integers of this width unboxed. */
const SMALL_INTEGER = 0x3fffffff;
const LARGEST_CROWD = 32;

/** Keys of any shape, by the hash of their content. */
export class HashTable<K> {
  /** How many keys of each crowd are held as they are. */
  #crowds: Map<unknown, number> | undefined;
  readonly #buckets = new Map<number, K[]>();

  /** The key held that is `eql` to `key`, or else `key`. If `remember` is set, that is then held, perhaps in a box. */
  search(key: K, content: unknown, remember: boolean): K {
    const hash = hashOf(content) & SMALL_INTEGER;
    const bucket = this.#buckets.get(hash);
    if (bucket) for (const held of bucket) if (eql(unbox(held), key)) return held;
    if (!remember) return key;
    const held = (this.#crowds?.get(crowdOf(key)) ?? 0) < LARGEST_CROWD ? key : (new Boxed(key) as K);
    this.#count(held, 1);
    if (bucket) bucket.push(held);
    else this.#buckets.set(hash, [held]);
    return held;
  }

  delete(held: K, content: unknown): void {
    const hash = hashOf(content) & SMALL_INTEGER;
    const bucket = this.#buckets.get(hash);
    if (!bucket?.includes(held)) return;
    this.#count(held, -1);
    bucket.splice(bucket.indexOf(held), 1);
    if (bucket.length === 0) this.#buckets.delete(hash);
  }

  #count(held: K, change: number): void {
    const crowd = crowdOf(held);
    if (crowd === undefined) return;
    this.#crowds ??= new Map();
    const count = (this.#crowds.get(crowd) ?? 0) + change;
    if (count > 0) this.#crowds.set(crowd, count);
    else this.#crowds.delete(crowd);
  }
}
