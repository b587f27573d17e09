import * as E from "es-toolkit";
import { filter, map, pipe } from "es-toolkit/fp";
import type { Chains } from "../../work/suites.ts";

export const works: Chains = {
  lazy: (numbers) =>
    E.sum(
      pipe(
        numbers,
        map((x) => x * 3),
        filter((x) => x % 2 === 0),
        map((x) => x + 1),
      ),
    ),
  eager: (numbers) =>
    E.sum(
      numbers
        .map((x) => x * 3)
        .filter((x) => x % 2 === 0)
        .map((x) => x + 1),
    ),
  zip: (numbers) => E.sum(E.zipWith(numbers, numbers, (a, b) => a * b)),
};
