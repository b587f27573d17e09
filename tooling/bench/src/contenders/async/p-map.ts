import pMap from "p-map";
import { unevenTask } from "../../work/sources.ts";
import type { AsyncWorks } from "../../work/suites.ts";

export const works: AsyncWorks = {
  concurrentInstant: ({ ints }) => pMap(ints, async (x) => x * 2, { concurrency: 16 }),
  concurrentUneven: ({ ints }) => pMap(ints, (x) => unevenTask(x), { concurrency: 16 }),
};
