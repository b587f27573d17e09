import { generateAsync, unevenTask } from "../../work/sources.ts";
import type { AsyncWorks } from "../../work/suites.ts";

async function inPool(values: number[], concurrency: number, task: (x: number) => Promise<number>): Promise<number[]> {
  const results = new Array<number>(values.length);
  let next = 0;
  const work = async (): Promise<void> => {
    for (let i = next++; i < values.length; i = next++) results[i] = await task(values[i] as number);
  };
  await Promise.all(Array.from({ length: concurrency }, work));
  return results;
}

export const works: AsyncWorks = {
  async asyncStages({ ints }) {
    let sum = 0;
    for await (const value of generateAsync(ints)) {
      const x = value * 3;
      if (x % 2 === 0) sum += x + 1;
    }
    return sum;
  },
  concurrentInstant: ({ ints }) => inPool(ints, 16, async (x) => x * 2),
  concurrentUneven: ({ ints }) => inPool(ints, 16, (x) => unevenTask(x)),
};
