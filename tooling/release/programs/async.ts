import { fromAsync, lines } from "@blockwise/enumerator/async";

const shouted = lines(fromAsync(["a", "b\nc"])).map(async (line) => line.toUpperCase(), { concurrency: 2 });
// @ts-expect-error a size is a number
shouted.size satisfies string;

export const result: Promise<string[]> = shouted.toArray();
