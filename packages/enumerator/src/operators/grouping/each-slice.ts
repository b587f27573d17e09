import { requireCount } from "@blockwise/values/internal";
import { type Block, operator } from "../../engine/operator.ts";
import { receiverOf, stepOn } from "../host.ts";
import { deferOrEach } from "../iterating/each.ts";
import type { Deferred, Itself, Kind } from "../kinds.ts";
import type { OneArgument, UseBrackets } from "../mistakes.ts";
import type { Host } from "../protocol.ts";
import { cutAfter, type Gathering, lastRun } from "./run-of-values.ts";

export interface EachSliceMethods<T, K extends Kind> {
  /**
   * The elements in arrays of `length`, the last of which may be shorter.
   * @ruby each_slice
   * @example
   * range(1, 5).eachSlice(2).toArray(); // => [[1, 2], [3, 4], [5]]
   */
  eachSlice(length: number): Deferred<K, T[]>;
  eachSlice(length: number, block: OneArgument<(slice: T[]) => unknown, UseBrackets>): Itself<K, T, this>;
}

export const slicing = operator<Gathering & { readonly length: number }, number>({
  name: "eachSlice",
  start: (length) => ({ run: [], length }),
  keep: (state, value) => state.run.push(value) === state.length,
  emit: cutAfter,
  flush: lastRun,
  about: { size: (size, length) => Math.ceil(size / length), outcome: receiverOf },
});

function eachSlice(this: Host, length: number, block?: Block): unknown {
  return deferOrEach(this, stepOn(this, slicing, undefined, requireCount("eachSlice", length, 1)), block);
}

export const EachSliceMethods = { eachSlice };
