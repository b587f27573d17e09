import { ValueMap } from "@blockwise/values";

/** A link in a ring that runs from the least recently used entry to the most. */
interface Link {
  older: Link;
  newer: Link;
}

interface Entry<V> extends Link {
  readonly key: unknown;
  readonly value: V;
}

/** A cache keyed by `eql`, which drops the least recently used entry to stay within `max`. */
export class RecentResults<V> {
  readonly #entries = new ValueMap<unknown, Entry<V>>();
  readonly #max: number;
  #ends = emptyRing();

  constructor(max: number) {
    this.#max = max;
  }

  find(key: unknown): { readonly value: V } | undefined {
    const entry = this.#entries.get(key);
    if (entry) this.#makeNewest(unlink(entry));
    return entry;
  }

  store(key: unknown, value: V): void {
    const entry = { key, value, older: this.#ends, newer: this.#ends };
    const stored = this.#entries.getOrInsert(key, entry);
    if (stored === entry) this.#makeNewest(entry);
    if (this.#entries.size > this.#max) this.#drop(this.#ends.newer as Entry<V>);
  }

  /** Forgets `key` if it still has this value. */
  forget(key: unknown, value: V): void {
    const entry = this.#entries.get(key);
    if (entry && entry.value === value) this.#drop(entry);
  }

  #drop(entry: Entry<V>): void {
    unlink(entry);
    if (this.#entries.get(entry.key) === entry) {
      this.#entries.delete(entry.key);
      return;
    }
    // Its key was changed after it was stored, and cannot be found. Starting afresh keeps the bound.
    this.#entries.clear();
    this.#ends = emptyRing();
  }

  #makeNewest(link: Link): void {
    link.older = this.#ends.older;
    link.newer = this.#ends;
    link.older.newer = link;
    this.#ends.older = link;
  }
}

function emptyRing(): Link {
  const ends = {} as Link;
  return Object.assign(ends, { older: ends, newer: ends });
}

function unlink(link: Link): Link {
  link.older.newer = link.newer;
  link.newer.older = link.older;
  return link;
}
