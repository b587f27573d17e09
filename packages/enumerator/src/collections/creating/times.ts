import { badArgument } from "@blockwise/values/internal";
import { type Count, Origin, type Source } from "../../engine/plan.ts";
import { counted } from "../../sources/counted.ts";
import { Enumerator } from "../enumerator.ts";

const timed: Source<Count> = { ...counted, describe: ({ length }) => `${length}:times` };

/**
 * An Enumerator over the integers from 0 up to, but not including, `count`; with a block, runs it for each.
 * @ruby times
 * @example
 * times(3).map((i) => i * 2); // => [0, 2, 4]
 */
export function times(count: number): Enumerator<number>;
export function times(count: number, block: (index: number) => unknown): number;
export function times(count: number, block?: (index: number) => unknown): unknown {
  if (!Number.isInteger(count)) throw badArgument("times", "an integer", count);
  const indexes = new Enumerator<number>(new Origin(timed, { first: 0, stride: 1, length: Math.max(count, 0) }, count));
  return block === undefined ? indexes : indexes.each(block);
}
