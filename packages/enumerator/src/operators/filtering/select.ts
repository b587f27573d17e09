import type { List } from "../../collections/list.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { askingTransformer } from "../host.ts";
import type { Asking, Gives, IfEager, Kind, Predicate, Transformed } from "../kinds.ts";
import type { OneArgument, UseWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface SelectMethods<T, K extends Kind> {
  /** An enumerator that finishes `select` once it is given a block, as by `withIndex`. */
  select(this: IfEager<K>): Asking<T, Gives<List<T>>>;
  /** The elements that the type guard accepts, narrowed to its type. */
  select<U extends T>(block: OneArgument<(value: T) => value is U, UseWithIndex>): Transformed<K, U>;
  /**
   * The elements that the block accepts.
   * @alias filter
   * @alias findAll
   * @ruby select
   * @example
   * range(1, 6).select((n) => n % 2 === 0); // => [2, 4, 6]
   * from(["ox", "cat"]).filter((word) => word.length > 2); // => ["cat"]
   */
  select(block: Predicate<T>): Transformed<K, T>;
  filter: SelectMethods<T, K>["select"];
  findAll: SelectMethods<T, K>["select"];
}

export const selecting = operator({ name: "select", judges: true, keep: (_state, _value, reply) => reply });

const runSelect = askingTransformer(selecting);

function select(this: Host, block?: Block): unknown {
  return runSelect(this, block);
}

export const SelectMethods = { select, filter: select, findAll: select };
