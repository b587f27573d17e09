import { distinct, filter, flatMap, map, page, pipeSync, reduce, take, zip } from "iter-ops";
import { countFrom, generate } from "../../work/sources.ts";
import type { Chains } from "../../work/suites.ts";

export const works: Chains = {
  integers: ({ ints }) =>
    pipeSync(
      ints,
      map((x) => x * 3),
      filter((x) => x % 2 === 0),
      map((x) => x + 1),
      reduce((sum, x) => sum + x, 0),
    ).first,
  floats: ({ floats }) =>
    pipeSync(
      floats,
      map((x) => x * 1.5),
      filter((x) => x > 0.5),
      map((x) => x * x),
      reduce((sum, x) => sum + x, 0),
    ).first,
  records: ({ orders }) =>
    pipeSync(
      orders,
      filter((order) => order.isPaid),
      map((order) => order.amount * order.quantity),
      reduce((sum, x) => sum + x, 0),
    ).first,
  range: ({ start, size }) =>
    pipeSync(
      countFrom(start),
      take(size),
      map((n) => n * 7),
      filter((x) => x % 3 === 0),
      map((x) => x & 255),
      reduce((sum, x) => sum + x, 0),
    ).first,
  endless: ({ start, size }) =>
    pipeSync(
      countFrom(start),
      filter((n) => n % 2 === 1),
      map((n) => n & 1023),
      take(size / 2),
      reduce((sum, x) => sum + x, 0),
    ).first,
  flatMap: ({ ints }) =>
    pipeSync(
      ints,
      flatMap((x) => [x, x + 1]),
      filter((x) => x % 3 === 0),
      reduce((sum, x) => sum + x, 0),
    ).first,
  eachSlice: ({ ints }) =>
    pipeSync(
      ints,
      page(5),
      map((slice) => slice.reduce((a, b) => a ^ b, 0)),
      reduce((sum, x) => sum + x, 0),
    ).first,
  zip: ({ ints, otherInts }) =>
    pipeSync(
      ints,
      zip(otherInts),
      map(([a, b]) => a ^ b),
      reduce((sum, x) => sum + x, 0),
    ).first,
  withIndex: ({ ints }) =>
    pipeSync(
      ints,
      map((x, i) => x * (i & 3)),
      reduce((sum, x) => sum + x, 0),
    ).first,
  uniq: ({ words }) => [...pipeSync(words, distinct())],
  generator: ({ ints }) =>
    pipeSync(
      generate(ints),
      map((x) => x * 5),
      filter((x) => x % 2 === 0),
      reduce((sum, x) => sum + x, 0),
    ).first,
  next({ ints, evens }) {
    const cursor = pipeSync(
      ints,
      map((x) => x * 3),
      filter((x) => x % 2 === 0),
    )[Symbol.iterator]();
    let sum = 0;
    for (let i = 0; i < evens; i++) sum += cursor.next().value as number;
    return sum;
  },
  forOf({ ints }) {
    let sum = 0;
    for (const x of pipeSync(
      ints,
      map((value) => value * 3),
      filter((value) => value % 2 === 0),
    ))
      sum += x;
    return sum;
  },
};
