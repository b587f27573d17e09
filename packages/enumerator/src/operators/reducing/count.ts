import { operator } from "../../engine/operator.ts";
import { folder } from "../host.ts";
import type { Kind, Predicate, Result } from "../kinds.ts";
import type { OneArgument, UseEachWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";
import { equalTo } from "../searching/search.ts";

export interface CountMethods<T, K extends Kind> {
  /**
   * How many elements there are, or how many equal a value or pass the block.
   * @ruby count
   * @example
   * from([1, 2, 2]).count(2); // => 2
   */
  count(block?: OneArgument<Predicate<T>, UseEachWithIndex>): Result<K, number>;
  count(value: T): Result<K, number>;
}

export const countingAll = operator<{ count: number }>({
  name: "count",
  start: () => ({ count: 0 }),
  keep: (state) => state.count++,
  finish: (state) => state.count,
});

export const countingAccepted = operator<{ count: number }>(countingAll, {
  judges: true,
  keep: (state, _, reply) => reply && state.count++,
});

const runCountAll = folder(countingAll);
const runCountAccepted = folder(countingAccepted);

function count(this: Host, wanted?: unknown): unknown {
  if (typeof wanted === "function") return runCountAccepted(this, wanted);
  return arguments.length > 0 ? runCountAccepted(this, equalTo(wanted)) : runCountAll(this);
}

export const CountMethods = { count };
