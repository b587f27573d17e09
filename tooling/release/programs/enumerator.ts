import { Enumerable, from, range } from "@blockwise/enumerator";

class Dice extends Enumerable<number> {
  each(block: (pips: number) => unknown): void {
    for (const pips of [4, 2, 6]) block(pips);
  }
}

const counts = from(["a", "b", "a"]).tally();
// @ts-expect-error the counts are numbers
counts.get("a") satisfies string | undefined;

const squares = range(1)
  .lazy()
  .map((n) => n * n);

export const result = [
  counts.maxBy(1, ([, count]) => count).toArray(),
  squares.select((n) => n % 2 === 0).first(2),
  new Dice().max(),
  squares.map(Math.sqrt).take(100_000).sum(),
];

// A project that writes declarations must be able to name what is inferred.
export const inferred = [
  from([1]),
  from([1]).map(),
  from([1]).groupBy(),
  from([1]).select(),
  from([1]).lazy(),
] as const;
