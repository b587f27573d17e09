import { from, range } from "@blockwise/enumerator";
import { Deck } from "../../work/deck.ts";
import { generate } from "../../work/sources.ts";
import type { Chains } from "../../work/suites.ts";

export const works: Chains = {
  integers: ({ ints }) =>
    from(ints)
      .lazy()
      .map((x) => x * 3)
      .select((x) => x % 2 === 0)
      .map((x) => x + 1)
      .sum(),
  floats: ({ floats }) =>
    from(floats)
      .lazy()
      .map((x) => x * 1.5)
      .select((x) => x > 0.5)
      .map((x) => x * x)
      .sum(),
  records: ({ orders }) =>
    from(orders)
      .lazy()
      .select((order) => order.isPaid)
      .map((order) => order.amount * order.quantity)
      .sum(),
  range: ({ start, size }) =>
    range(start, start + size - 1)
      .lazy()
      .map((n) => n * 7)
      .select((x) => x % 3 === 0)
      .map((x) => x & 255)
      .sum(),
  endless: ({ start, size }) =>
    range(start)
      .lazy()
      .select((n) => n % 2 === 1)
      .map((n) => n & 1023)
      .take(size / 2)
      .sum(),
  flatMap: ({ ints }) =>
    from(ints)
      .lazy()
      .flatMap((x) => [x, x + 1])
      .select((x) => x % 3 === 0)
      .sum(),
  eachCons: ({ ints }) =>
    from(ints)
      .lazy()
      .eachCons(2)
      .map(([a, b]) => Math.abs(b - a))
      .sum(),
  eachSlice: ({ ints }) =>
    from(ints)
      .lazy()
      .eachSlice(5)
      .map((slice) => slice.reduce((a, b) => a ^ b, 0))
      .sum(),
  chunkWhile: ({ ints }) =>
    from(ints)
      .lazy()
      .chunkWhile((a, b) => a < 500 === b < 500)
      .map((run) => run.length * run.length)
      .sum(),
  zip: ({ ints, otherInts }) =>
    from(ints)
      .lazy()
      .zip(otherInts)
      .map(([a, b]) => a ^ (b as number))
      .sum(),
  withIndex: ({ ints }) =>
    from(ints)
      .lazy()
      .withIndex()
      .map(([x, i]) => x * (i & 3))
      .sum(),
  uniq: ({ words }) => from(words).lazy().uniq().toArray(),
  generator: ({ ints }) =>
    from(generate(ints))
      .lazy()
      .map((x) => x * 5)
      .select((x) => x % 2 === 0)
      .sum(),
  classWithEach: ({ ints }) =>
    new Deck(ints)
      .lazy()
      .map((x) => x + 7)
      .select((x) => x % 2 === 0)
      .sum(),
  next({ ints, evens }) {
    const cursor = from(ints)
      .lazy()
      .map((x) => x * 3)
      .select((x) => x % 2 === 0);
    let sum = 0;
    for (let i = 0; i < evens; i++) sum += cursor.next();
    return sum;
  },
  forOf({ ints }) {
    let sum = 0;
    for (const x of from(ints)
      .lazy()
      .map((value) => value * 3)
      .select((value) => value % 2 === 0))
      sum += x;
    return sum;
  },
};
