import { requireCount } from "@blockwise/values/internal";
import { operator } from "../../engine/operator.ts";
import { type Cut, cutOf, cutting, type Window } from "../filtering/slice.ts";
import { folder } from "../host.ts";
import type { Kind, Result } from "../kinds.ts";
import type { Host } from "../protocol.ts";
import { note, type Search, searching } from "./search.ts";

export interface LastMethods<T, K extends Kind> {
  /**
   * The last element, or nil; with a count, an array of that many. No more are kept.
   * @ruby last
   * @example
   * from([3, 1, 2]).sort().last(); // => 3
   * from([3, 1, 2]).last(2); // => [1, 2]
   */
  last(): Result<K, T | undefined>;
  last(count: number): Result<K, T[]>;
}

export const findingLast = operator<Search>(searching, {
  name: "last",
  done: undefined,
  keep: note,
  finish: (state) => state.found,
  whole: (items) => items.at(-1),
});

export const takingLast = operator<Window, Cut>(cutting, {
  name: "last",
  flush: undefined,
  finish: (window) => cutting.flush?.(window),
  about: { args: ({ start }) => [0 - start] },
});

const runLast = folder(findingLast);
const runTakeLast = folder(takingLast);

function last(this: Host, count?: number): unknown {
  if (count === undefined) return runLast(this);
  return runTakeLast(this, undefined, cutOf(-requireCount("last", count), count && Infinity));
}

export const LastMethods = { last };
