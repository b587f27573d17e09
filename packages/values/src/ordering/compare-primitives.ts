import { compareStrings, type Order } from "./compare-strings.ts";

/** The order of two numbers, bigints or strings, or `undefined` if they have none. */
export function comparePrimitives(a: unknown, b: unknown): Order | undefined {
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b);
  if (!isOrderedNumber(a) || !isOrderedNumber(b)) return undefined;
  return a < b ? -1 : a > b ? 1 : 0;
}

function isOrderedNumber(value: unknown): value is number | bigint {
  return typeof value === "number" ? !Number.isNaN(value) : typeof value === "bigint";
}
