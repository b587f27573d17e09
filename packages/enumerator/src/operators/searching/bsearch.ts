import { compare } from "@blockwise/values";
import { badType, isNil } from "@blockwise/values/internal";
import type { Block } from "../../engine/operator.ts";
import { optionalBlock } from "../host.ts";
import { planOfCall } from "../iterating/to-enum.ts";
import type { Asking, Gives } from "../kinds.ts";
import { FORM, type Host } from "../protocol.ts";

export interface BsearchMethods<T> {
  /** An enumerator that finishes `bsearch` once it is given a block, as by `withIndex`. */
  bsearch(): Asking<T, Gives<T | undefined>>;
  /**
   * Searches sorted elements by halving: for the least that the block calls true, or for any that it calls 0, where a positive number means "further on".
   * @ruby bsearch
   * @example
   * from([9, 1, 4]).sort().bsearch((n) => n >= 2); // => 4
   * range(0).bsearch((n) => 144 - n * n); // => 12
   */
  bsearch(block: (value: T) => boolean | number | bigint | null | undefined): T | undefined;
}

/** Where a block's reply says to look: earlier if negative, later if positive, and no further if 0. */
export function directionOf(reply: unknown): number {
  if (typeof reply === "boolean" || isNil(reply)) return reply ? -1 : 1;
  if (typeof reply === "number" || typeof reply === "bigint") return compare(reply, 0);
  throw badType("bsearch", "the block to return a boolean or a number", reply);
}

function bsearch(this: Host, given?: Block): unknown {
  const block = optionalBlock("bsearch", given);
  if (!block) return this[FORM].defer(planOfCall(this, "bsearch", []));
  const items = this.blockwiseValues as readonly unknown[];
  let found: unknown;
  for (let low = 0, high = items.length; low < high; ) {
    const middle = (low + high) >>> 1;
    const reply = block(items[middle]);
    const direction = directionOf(reply);
    if (direction === 0) return items[middle];
    if (reply === true) found = items[middle];
    if (direction < 0) high = middle;
    else low = middle + 1;
  }
  return found;
}

export const BsearchMethods = { bsearch };
