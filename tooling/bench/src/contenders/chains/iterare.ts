import { iterate, zip } from "iterare";
import { countFrom, generate } from "../../work/sources.ts";
import type { Chains } from "../../work/suites.ts";

export const works: Chains = {
  integers: ({ ints }) =>
    iterate(ints)
      .map((x) => x * 3)
      .filter((x) => x % 2 === 0)
      .map((x) => x + 1)
      .reduce((sum, x) => sum + x, 0),
  floats: ({ floats }) =>
    iterate(floats)
      .map((x) => x * 1.5)
      .filter((x) => x > 0.5)
      .map((x) => x * x)
      .reduce((sum, x) => sum + x, 0),
  records: ({ orders }) =>
    iterate(orders)
      .filter((order) => order.isPaid)
      .map((order) => order.amount * order.quantity)
      .reduce((sum, x) => sum + x, 0),
  range: ({ start, size }) =>
    iterate(countFrom(start))
      .take(size)
      .map((n) => n * 7)
      .filter((x) => x % 3 === 0)
      .map((x) => x & 255)
      .reduce((sum, x) => sum + x, 0),
  endless: ({ start, size }) =>
    iterate(countFrom(start))
      .filter((n) => n % 2 === 1)
      .map((n) => n & 1023)
      .take(size / 2)
      .reduce((sum, x) => sum + x, 0),
  flatMap: ({ ints }) =>
    iterate(ints)
      .map((x) => [x, x + 1])
      .flatten()
      .filter((x) => x % 3 === 0)
      .reduce((sum, x) => sum + x, 0),
  zip: ({ ints, otherInts }) =>
    zip(ints, otherInts)
      .map(([a, b]) => a ^ b)
      .reduce((sum, x) => sum + x, 0),
  generator: ({ ints }) =>
    iterate(generate(ints))
      .map((x) => x * 5)
      .filter((x) => x % 2 === 0)
      .reduce((sum, x) => sum + x, 0),
  next({ ints, evens }) {
    const cursor = iterate(ints)
      .map((x) => x * 3)
      .filter((x) => x % 2 === 0);
    let sum = 0;
    for (let i = 0; i < evens; i++) sum += cursor.next().value as number;
    return sum;
  },
  forOf({ ints }) {
    let sum = 0;
    for (const x of iterate(ints)
      .map((value) => value * 3)
      .filter((value) => value % 2 === 0))
      sum += x;
    return sum;
  },
};
