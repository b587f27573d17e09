import * as R from "remeda";
import type { Chains } from "../../work/suites.ts";

export const works: Chains = {
  lazy: (numbers) =>
    R.pipe(
      numbers,
      R.map((x) => x * 3),
      R.filter((x) => x % 2 === 0),
      R.map((x) => x + 1),
      R.sum(),
    ),
  eager(numbers) {
    const triples = R.map(numbers, (x) => x * 3);
    const evens = R.filter(triples, (x) => x % 2 === 0);
    return R.sum(R.map(evens, (x) => x + 1));
  },
  zip: (numbers) => R.sum(R.zipWith(numbers, numbers, (a, b) => a * b)),
};
