import { compileFunction } from "node:vm";
import { from } from "@blockwise/enumerator";
import { type Input, inputsOf } from "../work/input.ts";
import { liveMegabytes } from "./heap.ts";

type Site = (start: typeof from, ints: number[]) => number;

/** A chain whose blocks' text is its own. It gives the sum of the even values, plus `id` for each. */
function siteOf(id: number): Site {
  const chain = `from(ints).lazy().select((x${id}) => x${id} % 2 === 0).map((x) => x + ${id}).sum()`;
  return compileFunction(`return ${chain}`, ["from", "ints"]) as Site;
}

function requireRight(sum: number, id: number, first: number, { evens }: Input): void {
  if (sum !== first + id * evens) throw new Error(`call site ${id} gave ${sum}`);
}

/** The most live heap seen up to each count of sites. The cache fills and empties, so one reading could catch either. */
export function heapBySites(counts: number[]): number[] {
  const input = inputsOf(10_000)[0] as Input;
  const first = siteOf(0)(from, input.ints);
  let most = 0;
  let id = 1;
  return counts.map((count) => {
    for (; id <= count; id++) {
      requireRight(siteOf(id)(from, input.ints), id, first, input);
      if (id % 250 === 0) most = Math.max(most, liveMegabytes());
    }
    return most;
  });
}

/** The mean microseconds of a chain over ten elements that runs once, in a fresh process. */
export function onceMicroseconds(count: number): number {
  const input = inputsOf(10)[0] as Input;
  const sites = Array.from({ length: count }, (_, id) => siteOf(id));
  liveMegabytes();
  const start = performance.now();
  const sums = sites.map((site) => site(from, input.ints));
  const elapsed = performance.now() - start;
  for (const [id, sum] of sums.entries()) requireRight(sum, id, sums[0] as number, input);
  return (elapsed * 1000) / count;
}
