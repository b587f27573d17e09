import type { List } from "../../collections/list.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { askingTransformer } from "../host.ts";
import type { Asking, Gives, IfEager, Kind, Predicate, Transformed } from "../kinds.ts";
import type { OneArgument, UseWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface DropWhileMethods<T, K extends Kind> {
  /** An enumerator that finishes `dropWhile` once it is given a block, as by `withIndex`. */
  dropWhile(this: IfEager<K>): Asking<T, Gives<List<T>>>;
  /**
   * The elements from the first that the block does not accept.
   * @ruby drop_while
   * @example
   * from([1, 2, 9, 1]).dropWhile((n) => n < 5); // => [9, 1]
   */
  dropWhile(block: OneArgument<Predicate<T>, UseWithIndex>): Transformed<K, T>;
}

export const droppingWhile = operator<{ isDropping: boolean }>({
  name: "dropWhile",
  start: () => ({ isDropping: true }),
  asks: (state) => state.isDropping,
  judges: true,
  keep: (state, _, reply) => {
    if (state.isDropping && !reply) state.isDropping = false;
    return !state.isDropping;
  },
  about: { asksSome: true },
});

const runDropWhile = askingTransformer(droppingWhile);

function dropWhile(this: Host, block?: Block): unknown {
  return runDropWhile(this, block);
}

export const DropWhileMethods = { dropWhile };
