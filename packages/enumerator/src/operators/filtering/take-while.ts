import type { List } from "../../collections/list.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { askingTransformer } from "../host.ts";
import type { Asking, Gives, IfEager, Kind, Predicate, Transformed } from "../kinds.ts";
import type { OneArgument, UseWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface TakeWhileMethods<T, K extends Kind> {
  /** An enumerator that finishes `takeWhile` once it is given a block, as by `withIndex`. */
  takeWhile(this: IfEager<K>): Asking<T, Gives<List<T>>>;
  /** The elements before the first that the type guard does not accept, narrowed to its type. */
  takeWhile<U extends T>(block: OneArgument<(value: T) => value is U, UseWithIndex>): Transformed<K, U>;
  /**
   * The elements before the first that the block does not accept.
   * @ruby take_while
   * @example
   * range(1).takeWhile((n) => n * n < 10); // => [1, 2, 3]
   */
  takeWhile(block: Predicate<T>): Transformed<K, T>;
}

export const takingWhile = operator<{ isOver: boolean }>({
  name: "takeWhile",
  start: () => ({ isOver: false }),
  judges: true,
  keep: (state, _, reply) => {
    state.isOver = !reply;
    return reply;
  },
  done: (state) => state.isOver,
  about: { asksSome: true },
});

const runTakeWhile = askingTransformer(takingWhile);

function takeWhile(this: Host, block?: Block): unknown {
  return runTakeWhile(this, block);
}

export const TakeWhileMethods = { takeWhile };
