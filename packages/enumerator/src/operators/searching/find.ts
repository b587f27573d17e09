import { isNil, requireFunction } from "@blockwise/values/internal";
import { type Block, operator } from "../../engine/operator.ts";
import { askingFolder } from "../host.ts";
import type { Asking, Gives, IfEager, Kind, Predicate, Result, Settled } from "../kinds.ts";
import type { OneArgument, UseWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";
import { note, type Search, searching } from "./search.ts";

export interface FindMethods<T, K extends Kind> {
  /** An enumerator that finishes `find` once it is given a block, as by `withIndex`. */
  find(this: IfEager<K>): Asking<T, Gives<T | undefined>>;
  /** The first element that the block accepts, or else what `ifNone` returns. */
  find<U>(ifNone: () => U, block: Predicate<T>): Result<K, T | Settled<K, U>>;
  /** The first element that the type guard accepts, narrowed to its type, or nil. */
  find<U extends T>(block: OneArgument<(value: T) => value is U, UseWithIndex>): Result<K, U | undefined>;
  /**
   * The first element that the block accepts; if there is none, nil or what `ifNone` returns.
   * @alias detect
   * @ruby find
   * @example
   * range(1).find((n) => n * n > 50); // => 8
   */
  find(block: Predicate<T>): Result<K, T | undefined>;
  detect: FindMethods<T, K>["find"];
}

export const finding = operator<Search, (() => unknown) | undefined>(searching, {
  name: "find",
  judges: true,
  keep: (state, value, reply) => reply && note(state, value),
  finish: (state, ifNone) => (state.isFound ? state.found : ifNone?.()),
});

const runFind = askingFolder(finding);

function find(this: Host, first?: Block, second?: Block): unknown {
  if (second === undefined) return runFind(this, first);
  return runFind(this, second, isNil(first) ? undefined : requireFunction("find", first, "a function"));
}

export const FindMethods = { find, detect: find };
