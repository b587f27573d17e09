import type { List } from "../../collections/list.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { askingTransformer, sameSize } from "../host.ts";
import type { Answer, AnyReply, Asking, IfEager, Kind, Settled, Transformed } from "../kinds.ts";
import type { Cure, OneArgument, Unchecked, UseWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface Mapped extends Answer {
  readonly result: List<this["reply"]>;
}

export interface MapMethods<T, K extends Kind> {
  /** An enumerator that finishes `map` once it is given a block, as by `withIndex`. */
  map(this: IfEager<K>): Asking<T, Mapped>;
  // TypeScript also gives this result to a call that it refuses, and so finds no fault with the rest of the chain.
  /** Unlike an array's method, this takes no `thisArg`. */
  map(
    block: (value: T) => unknown,
    thisArg: Cure<"there is no thisArg: use an arrow function">,
  ): Transformed<K, Unchecked>;
  /**
   * The block's result for each element.
   * @alias collect
   * @ruby map
   * @example
   * from(["1", "2"]).map(Number); // => [1, 2]
   * from(["a", "b"]).map().withIndex(1, (letter, n) => letter.repeat(n)); // => ["a", "bb"]
   */
  map<U extends AnyReply>(block: OneArgument<(value: T) => U, UseWithIndex>): Transformed<K, Settled<K, U>>;
  collect: MapMethods<T, K>["map"];
}

export const mapping = operator({ name: "map", emit: (_state, _value, reply) => reply, about: { size: sameSize } });

const runMap = askingTransformer(mapping);

function map(this: Host, block?: Block): unknown {
  return runMap(this, block);
}

export const MapMethods = { map, collect: map };
