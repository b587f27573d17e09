import type { Chains } from "../../work/suites.ts";

export const works: Chains = {
  eager: (numbers) =>
    numbers
      .map((x) => x * 3)
      .filter((x) => x % 2 === 0)
      .map((x) => x + 1)
      .reduce((sum, x) => sum + x, 0),
  zip: (numbers) => numbers.reduce((sum, a, i) => sum + a * (numbers[i] as number), 0),
};
