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
