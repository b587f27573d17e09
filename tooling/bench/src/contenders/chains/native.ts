import { generate } from "../../work/sources.ts";
import type { Chains } from "../../work/suites.ts";

export const works: Chains = {
  integers: ({ ints }) =>
    ints
      .map((x) => x * 3)
      .filter((x) => x % 2 === 0)
      .map((x) => x + 1)
      .reduce((sum, x) => sum + x, 0),
  floats: ({ floats }) =>
    floats
      .map((x) => x * 1.5)
      .filter((x) => x > 0.5)
      .map((x) => x * x)
      .reduce((sum, x) => sum + x, 0),
  records: ({ orders }) =>
    orders
      .filter((order) => order.isPaid)
      .map((order) => order.amount * order.quantity)
      .reduce((sum, x) => sum + x, 0),
  range: ({ start, size }) =>
    Array.from({ length: size }, (_, i) => start + i)
      .map((n) => n * 7)
      .filter((x) => x % 3 === 0)
      .map((x) => x & 255)
      .reduce((sum, x) => sum + x, 0),
  flatMap: ({ ints }) =>
    ints
      .flatMap((x) => [x, x + 1])
      .filter((x) => x % 3 === 0)
      .reduce((sum, x) => sum + x, 0),
  eachCons: ({ ints }) =>
    ints
      .slice(1)
      .map((b, i) => Math.abs(b - (ints[i] as number)))
      .reduce((sum, x) => sum + x, 0),
  zip: ({ ints, otherInts }) => ints.map((a, i) => a ^ (otherInts[i] as number)).reduce((sum, x) => sum + x, 0),
  withIndex: ({ ints }) => ints.map((x, i) => x * (i & 3)).reduce((sum, x) => sum + x, 0),
  uniq: ({ words }) => [...new Set(words)],
  sortBy: ({ orders }) => orders.toSorted((a, b) => a.amount - b.amount),
  maxBy10: ({ orders }) => orders.toSorted((a, b) => b.amount - a.amount).slice(0, 10),
  generator: ({ ints }) =>
    [...generate(ints)]
      .map((x) => x * 5)
      .filter((x) => x % 2 === 0)
      .reduce((sum, x) => sum + x, 0),
  forOf({ ints }) {
    let sum = 0;
    for (const x of ints.map((value) => value * 3).filter((value) => value % 2 === 0)) sum += x;
    return sum;
  },
};
