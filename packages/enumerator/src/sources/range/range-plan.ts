import { badArgument, isNil, requireOptions } from "@blockwise/values/internal";
import type { Origin } from "../../engine/plan.ts";
import { type Bounds, orderOf } from "./bounds.ts";
import { isWhole, planOfNumbers } from "./numbers.ts";
import { planOfSuccessors } from "./successors.ts";

export interface RangeOptions {
  /** Leaves the end out, as Ruby's three dots do. */
  readonly exclusive?: boolean;
}

export function isExclusive(options: RangeOptions): boolean {
  let isUsual = options?.exclusive === true;
  for (const key in options) isUsual &&= key === "exclusive";
  return isUsual || Boolean(requireOptions("range", options, "exclusive").exclusive);
}

export function requireBounds(begin: unknown, end: unknown): void {
  if (Number.isNaN(begin) || Number.isNaN(end) || (!isNil(begin) && !isNil(end) && Number.isNaN(orderOf(begin, end)))) {
    throw badArgument("range", "bounds that can be compared", [begin, end]);
  }
}

export function planOfRange(range: Bounds): Origin {
  return isWhole(range.begin) ? planOfNumbers(range, 1, range) : planOfSuccessors(range, 1, range);
}
