import type { List } from "../../collections/list.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { elementsOf } from "../../sources/protocol.ts";
import { askingTransformer, noArgs } from "../host.ts";
import type { Answer, Asking, Eager, IfEager, Kind, Settled, Transformed } from "../kinds.ts";
import type { Cure, OneArgument, Unchecked, UseWithIndex } from "../mistakes.ts";
import { FORM, type Form, type Host } from "../protocol.ts";

/** The elements of an array or an Enumerable; anything else is its own element. */
export type Flattened<K extends Kind, U> = U extends readonly (infer T)[]
  ? Settled<K, T>
  : U extends Iterable<infer T> & { eachEntry: unknown }
    ? Settled<K, T>
    : U extends AsyncIterable<infer T>
      ? K["isAsync"] extends true
        ? T
        : U
      : U;

export interface FlatMapped extends Answer {
  readonly result: List<Flattened<Eager, this["reply"]>>;
}

export interface FlatMapMethods<T, K extends Kind> {
  /** An enumerator that finishes `flatMap` once it is given a block, as by `withIndex`. */
  flatMap(this: IfEager<K>): Asking<T, FlatMapped>;
  // TypeScript also gives this result to a call that it refuses, and so finds no fault with the rest of the chain.
  /** Unlike an array's method, this takes no `thisArg`. */
  flatMap(
    block: (value: T) => unknown,
    thisArg: Cure<"there is no thisArg: use an arrow function">,
  ): Transformed<K, Unchecked>;
  /**
   * The block's results, with arrays and Enumerables flattened one level.
   * @alias collectConcat
   * @ruby flat_map
   * @example
   * range(1, 3).flatMap((n) => range(1, n)); // => [1, 1, 2, 1, 2, 3]
   */
  flatMap<U>(block: OneArgument<(value: T) => U, UseWithIndex>): Transformed<K, Flattened<K, Settled<K, U>>>;
  collectConcat: FlatMapMethods<T, K>["flatMap"];
}

export const flattening = operator<Form["nestedPlanOf"], Form["nestedPlanOf"]>({
  name: "flatMap",
  start: (nestedPlanOf) => nestedPlanOf,
  emit: (nestedPlanOf, _, reply) => elementsOf(reply) ?? nestedPlanOf(reply) ?? [reply],
  spreads: true,
  about: { args: noArgs },
});

const runFlatMap = askingTransformer(flattening);

function flatMap(this: Host, block?: Block): unknown {
  return runFlatMap(this, block, this[FORM].nestedPlanOf);
}

export const FlatMapMethods = { flatMap, collectConcat: flatMap };
