import { compare } from "@blockwise/values";
import { badArgument } from "@blockwise/values/internal";
import { optionalBlock } from "../host.ts";

/** Negative if `a` comes first, positive if `b` does. */
export type Order = (a: unknown, b: unknown) => number;

export function requireOrder(method: string, reply: unknown): number {
  if (typeof reply === "bigint" || (typeof reply === "number" && !Number.isNaN(reply))) return Number(reply);
  throw badArgument(method, "the comparator to return a number", reply);
}

/** The order of a user's comparator if there is one, and otherwise Ruby's. */
export function orderBy(method: string, comparator: unknown): Order {
  const block = optionalBlock(method, comparator);
  return block ? (a, b) => requireOrder(method, block(a, b)) : compare;
}

/** The indexes of `keys`, in the stable order of what they point to. */
export function sortedIndexes(keys: readonly unknown[], order: Order): number[] {
  // Sorting indexes also keeps `undefined` from being moved to the end unasked.
  return keys.map((_, index) => index).sort((a, b) => order(keys[a], keys[b]));
}
