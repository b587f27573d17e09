import { isPresent, type Nil } from "@blockwise/values/internal";
import type { List } from "../../collections/list.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { askingTransformer } from "../host.ts";
import type { Answer, AnyReply, Asking, IfEager, Kind, Settled, Transformed } from "../kinds.ts";
import type { OneArgument, UseWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface FilterMapped extends Answer {
  readonly result: List<Exclude<this["reply"], Nil | false>>;
}

export interface FilterMapMethods<T, K extends Kind> {
  /** An enumerator that finishes `filterMap` once it is given a block, as by `withIndex`. */
  filterMap(this: IfEager<K>): Asking<T, FilterMapped>;
  /**
   * The block's results, except those that are nil or `false`.
   * @ruby filter_map
   * @example
   * from(["a0", "b", "c7"]).filterMap((code) => code.length > 1 && Number(code[1])); // => [0, 7]
   */
  filterMap<U extends AnyReply>(
    block: OneArgument<(value: T) => U, UseWithIndex>,
  ): Transformed<K, Exclude<Settled<K, U>, Nil | false>>;
}

export const filterMapping = operator({
  name: "filterMap",
  judges: true,
  keep: (_state, _value, reply) => isPresent(reply),
  emit: (_state, _value, reply) => reply,
});

const runFilterMap = askingTransformer(filterMapping);

function filterMap(this: Host, block?: Block): unknown {
  return runFilterMap(this, block);
}

export const FilterMapMethods = { filterMap };
