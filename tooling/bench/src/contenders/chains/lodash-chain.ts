import _ from "lodash";
import type { Chains } from "../../work/suites.ts";

// Lodash fuses `map` and `filter` in a wrapped chain, which can beat its plain functions on long arrays.
export const works: Chains = {
  integers: ({ ints }) =>
    _(ints)
      .map((x) => x * 3)
      .filter((x) => x % 2 === 0)
      .map((x) => x + 1)
      .sum(),
  floats: ({ floats }) =>
    _(floats)
      .map((x) => x * 1.5)
      .filter((x) => x > 0.5)
      .map((x) => x * x)
      .sum(),
  records: ({ orders }) =>
    _(orders)
      .filter((order) => order.isPaid)
      .map((order) => order.amount * order.quantity)
      .sum(),
  range: ({ start, size }) =>
    _(_.range(start, start + size))
      .map((n) => n * 7)
      .filter((x) => x % 3 === 0)
      .map((x) => x & 255)
      .sum(),
};
