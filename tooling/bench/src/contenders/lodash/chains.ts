import _ from "lodash";
import type { Chains } from "../../work/suites.ts";

export const works: Chains = {
  lazy: (numbers) =>
    _(numbers)
      .map((x) => x * 3)
      .filter((x) => x % 2 === 0)
      .map((x) => x + 1)
      .sum(),
  eager(numbers) {
    const triples = _.map(numbers, (x) => x * 3);
    const evens = _.filter(triples, (x) => x % 2 === 0);
    return _.sum(_.map(evens, (x) => x + 1));
  },
  zip: (numbers) => _.sum(_.zipWith(numbers, numbers, (a, b) => a * b)),
};
