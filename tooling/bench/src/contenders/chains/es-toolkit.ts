import * as E from "es-toolkit";
import { filter, flatMap, map, pipe, take } from "es-toolkit/fp";
import { countFrom, generate } from "../../work/sources.ts";
import type { Chains } from "../../work/suites.ts";

// `pipe` reads any iterable lazily, though its types ask for an array.
export const works: Chains = {
  integers: ({ ints }) =>
    E.sum(
      pipe(
        ints,
        map((x) => x * 3),
        filter((x) => x % 2 === 0),
        map((x) => x + 1),
      ),
    ),
  floats: ({ floats }) =>
    E.sum(
      pipe(
        floats,
        map((x) => x * 1.5),
        filter((x) => x > 0.5),
        map((x) => x * x),
      ),
    ),
  records: ({ orders }) =>
    E.sum(
      pipe(
        orders,
        filter((order) => order.isPaid),
        map((order) => order.amount * order.quantity),
      ),
    ),
  range: ({ start, size }) =>
    E.sum(
      pipe(
        E.range(start, start + size),
        map((n) => n * 7),
        filter((x) => x % 3 === 0),
        map((x) => x & 255),
      ),
    ),
  endless: ({ start, size }) =>
    E.sum(
      pipe(
        countFrom(start) as unknown as number[],
        filter((n) => n % 2 === 1),
        map((n) => n & 1023),
        take(size / 2),
      ),
    ),
  flatMap: ({ ints }) =>
    E.sum(
      pipe(
        ints,
        flatMap((x) => [x, x + 1]),
        filter((x) => x % 3 === 0),
      ),
    ),
  eachCons: ({ ints }) => E.sum(E.windowed(ints, 2).map(([a, b]) => Math.abs((b as number) - (a as number)))),
  eachSlice: ({ ints }) => E.sum(E.chunk(ints, 5).map((slice) => slice.reduce((a, b) => a ^ b, 0))),
  chunkWhile: ({ ints }) => E.sum(E.chunkBy(ints, (x) => x < 500).map((run) => run.length * run.length)),
  zip: ({ ints, otherInts }) => E.sum(E.zipWith(ints, otherInts, (a, b) => a ^ b)),
  withIndex: ({ ints }) =>
    E.sum(
      pipe(
        ints,
        map((x, i) => x * (i & 3)),
      ),
    ),
  uniq: ({ words }) => E.uniq(words),
  groupByString: ({ orders }) => E.groupBy(orders, (order) => order.city),
  groupByPair: ({ orders }) => E.groupBy(orders, (order) => `${order.city}|${order.year}`),
  tallyByString: ({ words }) => E.countBy(words, (word) => word),
  tallyByPair: ({ orders }) => E.countBy(orders, (order) => `${order.city}|${order.year}`),
  sortBy: ({ orders }) => E.sortBy(orders, [(order) => order.amount]),
  maxBy10: ({ orders }) => E.take(E.orderBy(orders, [(order) => order.amount], ["desc"]), 10),
  generator: ({ ints }) =>
    E.sum(
      pipe(
        generate(ints) as unknown as number[],
        map((x) => x * 5),
        filter((x) => x % 2 === 0),
      ),
    ),
};
