/// <reference lib="es2024.collection" />
/// <reference lib="esnext.iterator" />
import { countFrom, generate } from "../../work/sources.ts";
import type { Chains } from "../../work/suites.ts";

export const works: Chains = {
  integers: ({ ints }) =>
    ints
      .values()
      .map((x) => x * 3)
      .filter((x) => x % 2 === 0)
      .map((x) => x + 1)
      .reduce((sum, x) => sum + x, 0),
  floats: ({ floats }) =>
    floats
      .values()
      .map((x) => x * 1.5)
      .filter((x) => x > 0.5)
      .map((x) => x * x)
      .reduce((sum, x) => sum + x, 0),
  records: ({ orders }) =>
    orders
      .values()
      .filter((order) => order.isPaid)
      .map((order) => order.amount * order.quantity)
      .reduce((sum, x) => sum + x, 0),
  range: ({ start, size }) =>
    countFrom(start)
      .take(size)
      .map((n) => n * 7)
      .filter((x) => x % 3 === 0)
      .map((x) => x & 255)
      .reduce((sum, x) => sum + x, 0),
  endless: ({ start, size }) =>
    countFrom(start)
      .filter((n) => n % 2 === 1)
      .map((n) => n & 1023)
      .take(size / 2)
      .reduce((sum, x) => sum + x, 0),
  flatMap: ({ ints }) =>
    ints
      .values()
      .flatMap((x) => [x, x + 1])
      .filter((x) => x % 3 === 0)
      .reduce((sum, x) => sum + x, 0),
  withIndex: ({ ints }) =>
    ints
      .values()
      .map((x, i) => x * (i & 3))
      .reduce((sum, x) => sum + x, 0),
  groupByString: ({ orders }) => Map.groupBy(orders, (order) => order.city),
  groupByPair: ({ orders }) => Map.groupBy(orders, (order) => `${order.city}|${order.year}`),
  generator: ({ ints }) =>
    generate(ints)
      .map((x) => x * 5)
      .filter((x) => x % 2 === 0)
      .reduce((sum, x) => sum + x, 0),
  next({ ints, evens }) {
    const cursor = ints
      .values()
      .map((x) => x * 3)
      .filter((x) => x % 2 === 0);
    let sum = 0;
    for (let i = 0; i < evens; i++) sum += cursor.next().value as number;
    return sum;
  },
  forOf({ ints }) {
    let sum = 0;
    for (const x of ints
      .values()
      .map((value) => value * 3)
      .filter((value) => value % 2 === 0))
      sum += x;
    return sum;
  },
};
