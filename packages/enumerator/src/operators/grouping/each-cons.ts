import { requireCount, type Tuple } from "@blockwise/values/internal";
import { type Block, operator } from "../../engine/operator.ts";
import { receiverOf, stepOn } from "../host.ts";
import { deferOrEach } from "../iterating/each.ts";
import type { Deferred, Itself, Kind } from "../kinds.ts";
import type { OneArgument, UseBrackets } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface EachConsMethods<T, K extends Kind> {
  /**
   * Every run of `length` consecutive elements.
   * @ruby each_cons
   * @example
   * from([1, 4, 9]).eachCons(2).map(([a, b]) => b - a); // => [3, 5]
   */
  eachCons<Length extends number>(length: Length): Deferred<K, Tuple<T, Length>>;
  eachCons<Length extends number>(
    length: Length,
    block: OneArgument<(window: Tuple<T, Length>) => unknown, UseBrackets>,
  ): Itself<K, T, this>;
}

export const sliding = operator<{ readonly recent: unknown[]; readonly length: number }, number>({
  name: "eachCons",
  start: (length) => ({ recent: [], length }),
  keep: ({ recent, length }, value) => {
    if (recent.length === length) recent.shift();
    return recent.push(value) === length;
  },
  emit: (state) => state.recent.slice(),
  about: { holds: true, size: (size, length) => Math.max(size - length + 1, 0), outcome: receiverOf },
});

/** The common case, in which V8 can see through the window and need not allocate it. */
export const slidingPairs = operator<{ before: unknown; last: unknown; seen: number }>(sliding, {
  start: () => ({ before: undefined, last: undefined, seen: 0 }),
  keep: (state, value) => {
    state.before = state.last;
    state.last = value;
    return state.seen++ > 0;
  },
  emit: (state, value) => [state.before, value],
});

function eachCons(this: Host, length: number, block?: Block): unknown {
  requireCount("eachCons", length, 1);
  return deferOrEach(this, stepOn(this, length === 2 ? slidingPairs : sliding, undefined, length), block);
}

export const EachConsMethods = { eachCons };
