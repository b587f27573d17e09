import { type Block, operator } from "../../engine/operator.ts";
import { askingFolder } from "../host.ts";
import type { Asking, Gives, IfEager, Kind, Predicate, Result } from "../kinds.ts";
import type { OneArgument, UseWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface PartitionMethods<T, K extends Kind> {
  /** An enumerator that finishes `partition` once it is given a block, as by `withIndex`. */
  partition(this: IfEager<K>): Asking<T, Gives<[T[], T[]]>>;
  /** The elements that the type guard accepts, and the rest, each with its own type. */
  partition<U extends T>(block: OneArgument<(value: T) => value is U, UseWithIndex>): Result<K, [U[], Exclude<T, U>[]]>;
  /**
   * The elements that the block accepts, and the rest.
   * @ruby partition
   * @example
   * range(1, 5).partition((n) => n > 3); // => [[4, 5], [1, 2, 3]]
   */
  partition(block: Predicate<T>): Result<K, [T[], T[]]>;
}

export const partitioning = operator<[unknown[], unknown[]]>({
  name: "partition",
  start: () => [[], []],
  judges: true,
  keep: (halves, value, reply) => halves[reply ? 0 : 1].push(value),
  finish: (halves) => halves,
});

const runPartition = askingFolder(partitioning);

function partition(this: Host, block?: Block): unknown {
  return runPartition(this, block);
}

export const PartitionMethods = { partition };
