import { compare } from "@blockwise/values";
import { isNil } from "@blockwise/values/internal";

/** A nil `begin` or `end` leaves that side open. */
export interface Bounds {
  readonly begin: unknown;
  readonly end: unknown;
  readonly exclusive: boolean;
}

/** The order of two values, or `NaN` if they have none, so that every comparison with it fails. */
export function orderOf(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a - b;
  // An error is slow to make, and patterns meet values of other types all the time.
  const isNumeric = (value: unknown): boolean => typeof value === "number" || typeof value === "bigint";
  if (typeof a !== "object" && typeof a !== typeof b && !(isNumeric(a) && isNumeric(b))) return Number.NaN;
  try {
    return compare(a, b);
  } catch (error) {
    if ((error as Error).name !== "ArgumentError") throw error;
    return Number.NaN;
  }
}

export function coversValue({ begin, end, exclusive }: Bounds, value: unknown): boolean {
  if (!isNil(begin) && !(orderOf(begin, value) <= 0)) return false;
  return isNil(end) || (exclusive ? orderOf(end, value) > 0 : orderOf(end, value) >= 0);
}

export function coversBounds(outer: Bounds, inner: Bounds): boolean {
  const isEmpty = !isNil(inner.begin) && !coversValue(inner, inner.begin);
  if (isEmpty || (isNil(inner.begin) ? !isNil(outer.begin) : !coversValue(outer, inner.begin))) return false;
  if (isNil(outer.end) || isNil(inner.end)) {
    return isNil(outer.end) && (!isNil(inner.end) || inner.exclusive || !outer.exclusive);
  }
  if (!inner.exclusive) return coversValue({ ...outer, begin: undefined }, inner.end);
  // The greatest member of a range of integers is one short of an end that it excludes.
  const { begin, end } = inner;
  const greatest = Number.isInteger(begin) && Number.isInteger(end) ? (end as number) - 1 : end;
  return orderOf(outer.end, end) >= 0 || (!outer.exclusive && orderOf(outer.end, greatest) >= 0);
}
