import * as R from "remeda";
import { countFrom, generate } from "../../work/sources.ts";
import type { Chains } from "../../work/suites.ts";

// `pipe` reads any iterable lazily, though its types ask for an array.
export const works: Chains = {
  integers: ({ ints }) =>
    R.pipe(
      ints,
      R.map((x) => x * 3),
      R.filter((x) => x % 2 === 0),
      R.map((x) => x + 1),
      R.sum(),
    ),
  floats: ({ floats }) =>
    R.pipe(
      floats,
      R.map((x) => x * 1.5),
      R.filter((x) => x > 0.5),
      R.map((x) => x * x),
      R.sum(),
    ),
  records: ({ orders }) =>
    R.pipe(
      orders,
      R.filter((order) => order.isPaid),
      R.map((order) => order.amount * order.quantity),
      R.sum(),
    ),
  range: ({ start, size }) =>
    R.pipe(
      R.range(start, start + size),
      R.map((n) => n * 7),
      R.filter((x) => x % 3 === 0),
      R.map((x) => x & 255),
      R.sum(),
    ),
  endless: ({ start, size }) =>
    R.pipe(
      countFrom(start) as unknown as number[],
      R.filter((n) => n % 2 === 1),
      R.map((n) => n & 1023),
      R.take(size / 2),
      R.sum(),
    ),
  flatMap: ({ ints }) =>
    R.pipe(
      ints,
      R.flatMap((x) => [x, x + 1]),
      R.filter((x) => x % 3 === 0),
      R.sum(),
    ),
  eachSlice: ({ ints }) =>
    R.pipe(
      ints,
      R.chunk(5),
      R.map((slice) => slice.reduce((a, b) => a ^ b, 0)),
      R.sum(),
    ),
  zip: ({ ints, otherInts }) => R.sum(R.zipWith(ints, otherInts, (a, b) => a ^ b)),
  withIndex: ({ ints }) =>
    R.pipe(
      ints,
      R.map((x, i) => x * (i & 3)),
      R.sum(),
    ),
  uniq: ({ words }) => R.unique(words),
  groupByString: ({ orders }) => R.groupBy(orders, (order) => order.city),
  groupByPair: ({ orders }) => R.groupBy(orders, (order) => `${order.city}|${order.year}`),
  tallyByString: ({ words }) => R.countBy(words, (word) => word),
  tallyByPair: ({ orders }) => R.countBy(orders, (order) => `${order.city}|${order.year}`),
  sortBy: ({ orders }) => R.sortBy(orders, (order) => order.amount),
  maxBy10: ({ orders }) =>
    R.pipe(orders, R.takeFirstBy(10, [(order) => order.amount, "desc"]), R.sortBy([(order) => order.amount, "desc"])),
  generator: ({ ints }) =>
    R.pipe(
      generate(ints) as unknown as number[],
      R.map((x) => x * 5),
      R.filter((x) => x % 2 === 0),
      R.sum(),
    ),
};
