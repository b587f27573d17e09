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

/** Counts the elements whose verdict is `counted`, stops at `enough`, and holds if it counted `wanted`. */
function quantifying(name: string, counted: boolean, enough: number, wanted: number): Operator {
  return operator<{ count: number }>({
    name,
    start: () => ({ count: 0 }),
    judges: true,
    keep: (state, _, reply) => {
      if (!reply !== counted) state.count++;
    },
    done: (state) => state.count === enough,
    finish: (state) => state.count === wanted,
  });
}

export const askingAll = quantifying("all", false, 1, 0);
export const askingAny = quantifying("any", true, 1, 1);
export const askingNone = quantifying("none", true, 1, 0);
export const askingOne = quantifying("one", true, 2, 1);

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
