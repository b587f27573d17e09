import { Count } from "../../engine/plan.ts";
import { requireTimes } from "../../sources/counted.ts";
import { Enumerator } from "../enumerator.ts";

/**
 * An Enumerator over the integers from 0 up to, but not including, `count`; with a block, runs it for each.
 * @ruby times
 * @example
 * times(3).map((i) => i * 2); // => [0, 2, 4]
 */
export function times(count: number): Enumerator<number>;
export function times(count: number, block: (index: number) => unknown): number;
export function times(count: number, block?: (index: number) => unknown): unknown {
  const indexes = new Enumerator<number>(new Count(0, 1, requireTimes(count)));
  return block === undefined ? indexes : indexes.each(block);
}
