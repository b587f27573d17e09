import { type AnyFunction, isPresent, matcher } from "@blockwise/values/internal";
import { type Operator, operator } from "../../engine/operator.ts";
import { folder } from "../host.ts";
import type { Kind, Result, Test } from "../kinds.ts";
import type { OneArgument, UseEachWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

// Each takes a block, a pattern, or nothing: then the elements themselves are judged, and only nil and `false` fail.
export interface QuantifierMethods<T, K extends Kind> {
  /**
   * Whether every element passes.
   * @alias every
   * @ruby all?
   * @example
   * from([2, 4]).all((n) => n % 2 === 0); // => true
   */
  all(pattern?: OneArgument<Test<T>, UseEachWithIndex>): Result<K, boolean>;
  every: QuantifierMethods<T, K>["all"];
  /**
   * Whether at least one element passes.
   * @alias some
   * @ruby any?
   * @example
   * from(["ant", "bee"]).any(/^b/); // => true
   */
  any(pattern?: OneArgument<Test<T>, UseEachWithIndex>): Result<K, boolean>;
  some: QuantifierMethods<T, K>["any"];
  /**
   * Whether no element passes.
   * @ruby none?
   * @example
   * from([null, false]).none(); // => true
   */
  none(pattern?: OneArgument<Test<T>, UseEachWithIndex>): Result<K, boolean>;
  /**
   * Whether exactly one element passes.
   * @ruby one?
   * @example
   * from([1, 5, 9]).one(range(4, 6)); // => true
   */
  one(pattern?: OneArgument<Test<T>, UseEachWithIndex>): Result<K, boolean>;
}

/** Each counts the elements that settle its answer. */
interface Settling {
  count: number;
}

export const askingAny = operator<Settling>({
  name: "any",
  start: () => ({ count: 0 }),
  judges: true,
  keep: (state, _, reply) => reply && state.count++,
  done: (state) => state.count === 1,
  finish: (state) => state.count === 1,
});
export const askingNone = operator<Settling>(askingAny, { name: "none", finish: (state) => state.count === 0 });
export const askingAll = operator<Settling>(askingNone, {
  name: "all",
  keep: (state, _, reply) => reply || state.count++,
});
export const askingOne = operator<Settling>(askingAny, { name: "one", done: (state) => state.count === 2 });

function quantifier(op: Operator): AnyFunction {
  const run = folder(op);
  return function (this: Host, test?: unknown): unknown {
    return typeof test === "function" ? run(this, test) : run(this, arguments.length > 0 ? matcher(test) : isPresent);
  };
}

const all = quantifier(askingAll);
const any = quantifier(askingAny);
const none = quantifier(askingNone);
const one = quantifier(askingOne);

export const QuantifierMethods = { all, every: all, any, some: any, none, one };
