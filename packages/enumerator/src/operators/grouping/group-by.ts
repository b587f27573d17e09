import type { Hash } from "../../collections/hash.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { askingFolder, noArgs } from "../host.ts";
import type { Answer, AnyKey, Asking, IfEager, Kind, Result, Settled } from "../kinds.ts";
import type { OneArgument, UseWithIndex } from "../mistakes.ts";
import { FORM, type Host, type Makers } from "../protocol.ts";

export interface Grouped<T> extends Answer {
  readonly result: Hash<this["reply"], T[]>;
}

export interface GroupByMethods<T, K extends Kind> {
  /** An enumerator that finishes `groupBy` once it is given a block, as by `withIndex`. */
  groupBy(this: IfEager<K>): Asking<T, Grouped<T>>;
  /**
   * A Hash from each of the block's results to the elements that gave it.
   * @ruby group_by
   * @example
   * from(["ox", "cat", "ewe"]).groupBy((word) => word.length); // => {2 => ["ox"], 3 => ["cat", "ewe"]}
   */
  groupBy<Key extends AnyKey>(
    block: OneArgument<(value: T) => Key, UseWithIndex>,
  ): Result<K, Hash<Settled<K, Key>, T[]>>;
}

export const grouping = operator<Map<unknown, unknown[]>, Makers["newHash"]>({
  name: "groupBy",
  start: (newHash) => newHash(),
  keep: (groups, value, key) => groups.get(key)?.push(value) ?? groups.set(key, [value]),
  finish: (groups) => groups,
  about: { args: noArgs },
});

const runGroupBy = askingFolder(grouping);

function groupBy(this: Host, block?: Block): unknown {
  return runGroupBy(this, block, this[FORM].newHash);
}

export const GroupByMethods = { groupBy };
