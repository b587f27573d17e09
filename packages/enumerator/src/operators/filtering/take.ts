import { requireCount } from "@blockwise/values/internal";
import { operator } from "../../engine/operator.ts";
import { transformer } from "../host.ts";
import type { Kind, Transformed } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface TakeMethods<T, K extends Kind> {
  /**
   * The first `count` elements; no more are read.
   * @ruby take
   * @example
   * range(1).take(3); // => [1, 2, 3]
   */
  take(count: number): Transformed<K, T>;
}

export const taking = operator<{ left: number }, number>({
  name: "take",
  start: (count) => ({ left: count }),
  keep: (state) => state.left-- > 0,
  done: (state) => state.left === 0,
  about: { size: (size, count) => Math.min(size, count) },
});

const runTake = transformer(taking);

function take(this: Host, count: number): unknown {
  return runTake(this, undefined, requireCount("take", count));
}

export const TakeMethods = { take };
