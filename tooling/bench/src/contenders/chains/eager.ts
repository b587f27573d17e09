import { from, range } from "@blockwise/enumerator";
import { Deck } from "../../work/deck.ts";
import { generate } from "../../work/sources.ts";
import type { Chains } from "../../work/suites.ts";

export const works: Chains = {
  integers: ({ ints }) =>
    from(ints)
      .map((x) => x * 3)
      .select((x) => x % 2 === 0)
      .map((x) => x + 1)
      .sum(),
  floats: ({ floats }) =>
    from(floats)
      .map((x) => x * 1.5)
      .select((x) => x > 0.5)
      .map((x) => x * x)
      .sum(),
  records: ({ orders }) =>
    from(orders)
      .select((order) => order.isPaid)
      .map((order) => order.amount * order.quantity)
      .sum(),
  range: ({ start, size }) =>
    range(start, start + size - 1)
      .map((n) => n * 7)
      .select((x) => x % 3 === 0)
      .map((x) => x & 255)
      .sum(),
  flatMap: ({ ints }) =>
    from(ints)
      .flatMap((x) => [x, x + 1])
      .select((x) => x % 3 === 0)
      .sum(),
  eachCons: ({ ints }) =>
    from(ints)
      .eachCons(2)
      .map(([a, b]) => Math.abs(b - a))
      .sum(),
  eachSlice: ({ ints }) =>
    from(ints)
      .eachSlice(5)
      .map((slice) => slice.reduce((a, b) => a ^ b, 0))
      .sum(),
  chunkWhile: ({ ints }) =>
    from(ints)
      .chunkWhile((a, b) => a < 500 === b < 500)
      .map((run) => run.length * run.length)
      .sum(),
  zip: ({ ints, otherInts }) =>
    from(ints)
      .zip(otherInts)
      .map(([a, b]) => a ^ (b as number))
      .sum(),
  withIndex: ({ ints }) =>
    from(ints)
      .map()
      .withIndex((x, i) => x * (i & 3))
      .sum(),
  uniq: ({ words }) => from(words).uniq(),
  groupByString: ({ orders }) => from(orders).groupBy((order) => order.city),
  groupByPair: ({ orders }) => from(orders).groupBy((order) => [order.city, order.year]),
  tallyByString: ({ words }) => from(words).tally(),
  tallyByPair: ({ orders }) => from(orders).tallyBy((order) => [order.city, order.year]),
  sortBy: ({ orders }) => from(orders).sortBy((order) => order.amount),
  maxBy10: ({ orders }) => from(orders).maxBy(10, (order) => order.amount),
  generator: ({ ints }) =>
    from(generate(ints))
      .map((x) => x * 5)
      .select((x) => x % 2 === 0)
      .sum(),
  classWithEach: ({ ints }) =>
    new Deck(ints)
      .map((x) => x + 7)
      .select((x) => x % 2 === 0)
      .sum(),
  forOf({ ints }) {
    let sum = 0;
    for (const x of from(ints)
      .map((value) => value * 3)
      .select((value) => value % 2 === 0))
      sum += x;
    return sum;
  },
};
