import { fromAsync } from "@blockwise/enumerator/async";
import { generateAsync, unevenTask } from "../../work/sources.ts";
import type { AsyncWorks } from "../../work/suites.ts";

export const works: AsyncWorks = {
  asyncStages: ({ ints }) =>
    fromAsync(generateAsync(ints))
      .map((x) => x * 3)
      .select((x) => x % 2 === 0)
      .map((x) => x + 1)
      .sum(),
  concurrentInstant: ({ ints }) =>
    fromAsync(ints)
      .map(async (x) => x * 2, { concurrency: 16 })
      .toArray(),
  concurrentUneven: ({ ints }) =>
    fromAsync(ints)
      .map((x) => unevenTask(x), { concurrency: 16 })
      .toArray(),
};
