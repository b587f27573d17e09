import { ArgumentError } from "@blockwise/values";
import { type AnyFunction, type Matched, matcher } from "@blockwise/values/internal";
import { type Operator, operator } from "../../engine/operator.ts";
import { Step } from "../../engine/plan.ts";
import { optionalBlock, stepOn, transformer } from "../host.ts";
import type { Kind, Matching, Settled, Transformed } from "../kinds.ts";
import type { OneArgument, UseEachWithIndex } from "../mistakes.ts";
import { FORM, type Host } from "../protocol.ts";
import { mapping } from "../transforming/map.ts";
import { rejecting } from "./reject.ts";
import { selecting } from "./select.ts";

export interface GrepMethods<T, K extends Kind> {
  /**
   * The elements that match a pattern, or the block's result for each of them.
   * @ruby grep
   * @example
   * from([1, "two", 3]).grep(Number); // => [1, 3]
   * from(["ant", "bee"]).grep(/^b/, (word) => word.length); // => [3]
   */
  grep<P extends Matching<T>>(pattern: P): Transformed<K, Matched<T, P>>;
  grep<P extends Matching<T>, U>(
    pattern: P,
    block: OneArgument<(value: Matched<T, P>) => U, UseEachWithIndex>,
  ): Transformed<K, Settled<K, U>>;
  /**
   * The elements that do not match a pattern, or the block's result for each of them.
   * @ruby grep_v
   * @example
   * range(1, 6).grepV(range(2, 5)); // => [1, 6]
   */
  grepV(pattern: Matching<T>): Transformed<K, T>;
  grepV<U>(pattern: Matching<T>, block: OneArgument<(value: T) => U, UseEachWithIndex>): Transformed<K, Settled<K, U>>;
}

export const matching = operator(selecting, { name: "grep" });
export const mappingMatches = operator(mapping, { name: "grep" });
export const missing = operator(rejecting, { name: "grepV" });
export const mappingMisses = operator(mapping, { name: "grepV" });

function grepping(filter: Operator, map: Operator): AnyFunction {
  const { name } = filter;
  const runFilter = transformer(filter);
  return function (this: Host, ...args: unknown[]): unknown {
    if (args.length === 0) throw new ArgumentError(`${name}: expected a pattern, got none`);
    const [pattern] = args;
    const block = optionalBlock(name, args[1]);
    if (!block) return runFilter(this, matcher(pattern), pattern);
    return this[FORM].transform(new Step(stepOn(this, filter, matcher(pattern), pattern), map, block, pattern, this));
  };
}

export const GrepMethods = { grep: grepping(matching, mappingMatches), grepV: grepping(missing, mappingMisses) };
