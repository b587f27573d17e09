import { compare } from "@blockwise/values";
import type { List } from "../../collections/list.ts";
import type { Block } from "../../engine/operator.ts";
import { askingFolder, folder } from "../host.ts";
import type { Asking, Comparator, Gives, IfEager, Kind, Result } from "../kinds.ts";
import type { Advised, OneArgument } from "../mistakes.ts";
import type { Host } from "../protocol.ts";
import { orderBy } from "./order.ts";
import { ranking, rankingOf } from "./ranking.ts";

export interface SortMethods<T, K extends Kind> {
  /**
   * The elements in the order of `compare`, or of a comparator; equal ones keep their places.
   * @ruby sort
   * @example
   * from([10, 9, 1]).sort(); // => [1, 9, 10]
   */
  sort(comparator?: Advised<Comparator<K, T>, "for a key use sortBy">): Result<K, List<T>>;
  /** An enumerator that finishes `sortBy` once it is given a block, as by `withIndex`. */
  sortBy(this: IfEager<K>): Asking<T, Gives<List<T>>>;
  /**
   * The elements in the order of the block's results, each worked out once; equal ones keep their places.
   * @ruby sort_by
   * @example
   * from(["pear", "fig", "kiwi"]).sortBy((fruit) => [fruit.length, fruit]); // => ["fig", "kiwi", "pear"]
   */
  sortBy(
    block: OneArgument<(value: T) => unknown, "for a comparator use sort, for a pair ([a, b])">,
  ): Result<K, List<T>>;
}

export const sorting = ranking("sort");
export const sortingBy = ranking("sortBy");

const runSort = folder(sorting);
const runSortBy = askingFolder(sortingBy);

function sort(this: Host, comparator?: Block): unknown {
  return runSort(this, undefined, rankingOf(this, 1, Infinity, orderBy("sort", comparator)));
}

function sortBy(this: Host, block?: Block): unknown {
  return runSortBy(this, block, rankingOf(this, 1, Infinity, compare));
}

export const SortMethods = { sort, sortBy };
