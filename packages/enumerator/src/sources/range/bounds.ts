import { compare } from "@blockwise/values";
import { isNil } from "@blockwise/values/internal";

/** A nil `begin` or `end` leaves that side open. */
export interface Bounds {
  readonly begin: unknown;
  readonly end: unknown;
  readonly exclusive: boolean;
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** The order of two values, or `NaN` if they have none, so that every comparison with it fails. */
export function orderOf(a: unknown, b: unknown): number {
  if (typeof a === "number" && typeof b === "number") return a === b ? 0 : a - b;
  // An error is slow to make, and patterns meet values of other types all the time.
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

/** Whether no value lies between the bounds. */
export function isVoid(bounds: Bounds): boolean {
  return !isNil(bounds.begin) && !coversValue(bounds, bounds.begin);
}

export function overlapsBounds(a: Bounds, b: Bounds): boolean {
  const reaches = ({ begin }: Bounds, { end, exclusive }: Bounds): boolean => !isVoid({ begin, end, exclusive });
  const areAlike = (x: unknown, y: unknown): boolean => isNil(x) || isNil(y) || !Number.isNaN(orderOf(x, y));
  return (
    areAlike(a.begin, b.begin) && areAlike(a.end, b.end) && reaches(a, b) && reaches(b, a) && !isVoid(a) && !isVoid(b)
  );
}

/** `greatest` gives the last member of an inner range that excludes its end, if it has one. */
export function coversBounds(outer: Bounds, inner: Bounds, greatest: () => unknown): boolean {
  if (isVoid(inner) || (isNil(inner.begin) ? !isNil(outer.begin) : !coversValue(outer, inner.begin))) return false;
  if (isNil(outer.end) || isNil(inner.end)) {
    return isNil(outer.end) && (!isNil(inner.end) || inner.exclusive || !outer.exclusive);
  }
  if (!inner.exclusive) return coversValue({ ...outer, begin: undefined }, inner.end);
  const order = orderOf(outer.end, inner.end);
  const last = order < 0 && !outer.exclusive ? greatest() : undefined;
  return order >= 0 || (!isNil(last) && orderOf(outer.end, last) >= 0);
}
