import { range } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import { liveMegabytes } from "./heap.ts";

/** The most resident megabytes while so many values pass through plain and concurrent async stages. */
export async function asyncPeak(count: number): Promise<number> {
  let peak = 0;
  async function* values(): AsyncGenerator<number> {
    for (let n = 0; n < count; n++) {
      if (n % 10_000 === 0) peak = Math.max(peak, process.memoryUsage.rss());
      yield n;
    }
  }
  const passed = await fromAsync(values())
    .select((n) => n % 2 === 0)
    .map(async (n) => n + 1, { concurrency: 16 })
    .count();
  if (passed !== count / 2) throw new Error(`${passed} of ${count} values came through`);
  return peak / 1e6;
}

/** The comparisons per element of `maxBy(10)` over rising keys, its worst case: every one displaces another. */
export function maxByComparisons(count: number): number {
  let comparisons = 0;
  class Key {
    constructor(readonly rank: number) {}
    compareTo(other: Key): number {
      comparisons++;
      return this.rank - other.rank;
    }
  }
  range(1, count).maxBy(10, (n) => new Key(n));
  return comparisons / count;
}

/** The live megabytes as `maxBy(10)` reads the last of so many fresh records. */
export function maxByHeap(count: number): number {
  let live = 0;
  range(1, count)
    .lazy()
    .map((rank) => ({ rank }))
    .maxBy(10, ({ rank }) => {
      if (rank === count) live = liveMegabytes();
      return rank;
    });
  return live;
}
