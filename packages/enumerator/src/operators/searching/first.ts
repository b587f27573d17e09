import { requireCount } from "@blockwise/values/internal";
import { operator } from "../../engine/operator.ts";
import { Step } from "../../engine/plan.ts";
import { settings } from "../../engine/settings.ts";
import { collectArray } from "../converting/to-array.ts";
import { taking } from "../filtering/take.ts";
import { folder, stepOn, transformer } from "../host.ts";
import type { Kind, Result } from "../kinds.ts";
import { FORM, type Host } from "../protocol.ts";
import { note, type Search, searching } from "./search.ts";

export interface FirstMethods<T, K extends Kind> {
  /**
   * The first element, or nil; with a count, an array of that many.
   * @ruby first
   * @example
   * range(5).first(); // => 5
   * range(5).first(2); // => [5, 6]
   */
  first(): Result<K, T | undefined>;
  first(count: number): Result<K, T[]>;
}

export const findingFirst = operator<Search>(searching, { name: "first", keep: note, finish: (state) => state.found });

export const takingFirst = operator(taking, { name: "first" });

const runFirst = folder(findingFirst);
const runTakingFirst = transformer(takingFirst);

function first(this: Host, count?: number): unknown {
  if (count === undefined) return runFirst(this);
  requireCount("first", count);
  // An observer is told the result, which is an array and not a List.
  if (this.blockwiseValues && !settings.watch) return (runTakingFirst(this, undefined, count) as Host).blockwiseValues;
  return this[FORM].fold(new Step(stepOn(this, takingFirst, undefined, count), collectArray));
}

export const FirstMethods = { first };
