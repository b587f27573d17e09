import { eql } from "@blockwise/values";
import { operator } from "../../engine/operator.ts";
import { askingFolder, folder } from "../host.ts";
import type { Asking, Gives, IfEager, Kind, Predicate, Result } from "../kinds.ts";
import type { OneArgument, UseWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface FindIndexMethods<T, K extends Kind> {
  /** An enumerator that finishes `findIndex` once it is given a block, as by `withIndex`. */
  findIndex(this: IfEager<K>): Asking<T, Gives<number | undefined>>;
  /** The index of the first element that the block accepts, or nil. */
  findIndex(block: OneArgument<Predicate<T>, UseWithIndex>): Result<K, number | undefined>;
  /**
   * The index of the first element that equals a value or that the block accepts, or nil.
   * @ruby find_index
   * @example
   * from(["a", "b"]).findIndex("b"); // => 1
   */
  findIndex(value: T): Result<K, number | undefined>;
}

export interface IndexMethods<T, K extends Kind> {
  /**
   * An Array's name for `findIndex`.
   * @ruby index
   * @example
   * from([[1], [2]]).index([2]); // => 1
   */
  index: FindIndexMethods<T, K>["findIndex"];
}

export const findingIndex = operator<{ index: number; isFound: boolean }>({
  name: "findIndex",
  start: () => ({ index: 0, isFound: false }),
  judges: true,
  keep: (state, _, reply) => {
    if (reply) state.isFound = true;
    else state.index++;
  },
  done: (state) => state.isFound,
  finish: (state) => (state.isFound ? state.index : undefined),
  about: { asksSome: true },
});

export const findingEqual = operator<{ readonly wanted: unknown; index: number; isFound: boolean }, unknown>(
  findingIndex,
  {
    start: (wanted) => ({ wanted, index: 0, isFound: false }),
    keep: (state, value) => {
      if (eql(value, state.wanted)) state.isFound = true;
      else state.index++;
    },
    whole: (items, wanted) => {
      let at = 0;
      while (at < items.length && !eql(items[at], wanted)) at++;
      return at < items.length ? at : undefined;
    },
  },
);

const runFindIndex = askingFolder(findingIndex);
const runFindEqual = folder(findingEqual);

function findIndex(this: Host, wanted?: unknown): unknown {
  if (typeof wanted !== "function" && arguments.length > 0) return runFindEqual(this, undefined, wanted);
  return runFindIndex(this, wanted);
}

export const FindIndexMethods = { findIndex };
export const IndexMethods = { index: findIndex };
