import { compare } from "@blockwise/values";
import { badArgument } from "@blockwise/values/internal";
import { optionalBlock } from "../host.ts";

/** Negative if `a` comes first, positive if `b` does. */
export type Order = (a: unknown, b: unknown) => number;

export function requireOrder(method: string, reply: unknown): number {
  if (typeof reply === "bigint" || isOrderedNumber(reply)) return Number(reply);
  throw badArgument(method, "the comparator to return a number", reply);
}

function isOrderedNumber(value: unknown): value is number {
  return typeof value === "number" && !Number.isNaN(value);
}

/** The order of a user's comparator if there is one, and otherwise Ruby's. */
export function orderBy(method: string, comparator: unknown): Order {
  const block = optionalBlock(method, comparator);
  return block ? (a, b) => requireOrder(method, block(a, b)) : compare;
}

/**
 * The indexes of `keys` in stable order, rising if `sign` is 1 and falling if it is -1. A merge sort of our own can
 * compare numbers without a call, and does not move `undefined` to the end unasked.
 */
export function sortedIndexes(keys: readonly unknown[], order: Order, sign: number): number[] {
  const { length } = keys;
  const numbers: number[] = [];
  let from: number[] = [];
  for (const key of keys) {
    from.push(from.length);
    if (order === compare && isOrderedNumber(key)) numbers.push(sign * key);
  }
  const inOrder = (a: number, b: number): boolean =>
    numbers.length === length ? (numbers[a] as number) <= (numbers[b] as number) : sign * order(keys[a], keys[b]) <= 0;

  let to = from.slice();
  for (let width = 1; width < length; width *= 2) {
    for (let at = 0; at < length; ) {
      const middle = Math.min(at + width, length);
      const end = Math.min(middle + width, length);
      for (let left = at, right = middle; at < end; at++) {
        const takesLeft = right === end || (left < middle && inOrder(from[left] as number, from[right] as number));
        to[at] = from[takesLeft ? left++ : right++] as number;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}

/** A stable insertion sort of `keys`, in which `values` move with them. */
export function sortInPlace(keys: unknown[], values: unknown[], order: Order, sign: number): void {
  for (let next = 1; next < keys.length; next++) {
    const key = keys[next];
    const value = values[next];
    let at = next;
    for (; at > 0 && sign * order(keys[at - 1], key) > 0; at--) {
      keys[at] = keys[at - 1];
      values[at] = values[at - 1];
    }
    keys[at] = key;
    values[at] = value;
  }
}
