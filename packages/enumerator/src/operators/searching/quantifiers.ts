import { type AnyFunction, isPresent, matcher } from "@blockwise/values/internal";
import { type Block, operator } from "../../engine/operator.ts";
import { fold } from "../host.ts";
import type { Kind, Result, Test } from "../kinds.ts";
import type { Host } from "../protocol.ts";

// Each takes a block, a pattern, or nothing: then the elements themselves are judged, and only nil and `false` fail.
export interface QuantifierMethods<T, K extends Kind> {
  /**
   * Whether every element passes.
   * @ruby all?
   * @example
   * from([2, 4]).all((n) => n % 2 === 0); // => true
   */
  all(pattern?: Test<T>): Result<K, boolean>;
  every: QuantifierMethods<T, K>["all"];
  /**
   * Whether at least one element passes.
   * @ruby any?
   * @example
   * from(["ant", "bee"]).any(/^b/); // => true
   */
  any(pattern?: Test<T>): Result<K, boolean>;
  some: QuantifierMethods<T, K>["any"];
  /**
   * Whether no element passes.
   * @ruby none?
   * @example
   * from([null, false]).none(); // => true
   */
  none(pattern?: Test<T>): Result<K, boolean>;
  /**
   * Whether exactly one element passes.
   * @ruby one?
   * @example
   * from([1, 5, 9]).one(range(4, 6)); // => true
   */
  one(pattern?: Test<T>): Result<K, boolean>;
}

/** Counts the elements whose verdict is `counted`, stops at `enough`, and holds if it counted `wanted`. */
function quantifier(name: string, counted: boolean, enough: number, wanted: number): AnyFunction {
  const op = operator<{ count: number }>({
    name,
    start: () => ({ count: 0 }),
    keep: (state, _, reply) => !reply !== counted && state.count++,
    done: (state) => state.count === enough,
    finish: (state) => state.count === wanted,
  });
  return function (this: Host, ...args: unknown[]): unknown {
    const test = args[0];
    return fold(this, op, args.length === 0 ? isPresent : typeof test === "function" ? (test as Block) : matcher(test));
  };
}

const all = quantifier("all", false, 1, 0);
const any = quantifier("any", true, 1, 1);
const none = quantifier("none", true, 1, 0);
const one = quantifier("one", true, 2, 1);

export const QuantifierMethods = { all, every: all, any, some: any, none, one };
