import { badArgument, brief } from "@blockwise/values/internal";
import { List } from "../../collections/list.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { fold, optionalBlock } from "../host.ts";
import type { Kind, Of, Reply, Result } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface SumMethods<T, K extends Kind> {
  /**
   * The total of the elements or of the block's results, added to `initial`, with rounding errors made up for.
   * @ruby sum
   * @example
   * from([0.1, 0.2, 0.3]).sum(); // => 0.6
   * from(["ox", "cat"]).sum((word) => word.length); // => 5
   */
  sum(this: Of<number>, initial?: number): Result<K, number>;
  /** With no elements the sum is the number 0; start from `0n` for a bigint always. */
  sum(this: Of<bigint>): Result<K, bigint | 0>;
  sum(this: Of<bigint>, initial: bigint): Result<K, bigint>;
  sum(this: Of<string>, initial: string): Result<K, string>;
  sum<U>(this: Of<readonly U[]>, initial: readonly U[]): Result<K, U[]>;
  sum(block: (value: T) => Reply<K, number>): Result<K, number>;
  sum(block: (value: T) => Reply<K, bigint>): Result<K, bigint | 0>;
  sum(initial: number, block: (value: T) => Reply<K, number>): Result<K, number>;
  sum(initial: bigint, block: (value: T) => Reply<K, bigint>): Result<K, bigint>;
  sum(initial: string, block: (value: T) => Reply<K, string>): Result<K, string>;
  sum<U>(initial: readonly U[], block: (value: T) => Reply<K, readonly U[]>): Result<K, U[]>;
}

interface Total {
  sum: number;
  /** What rounding has dropped from `sum`. */
  lost: number;
  big: bigint | undefined;
}

function cannotAdd(term: unknown, wanted: string): TypeError {
  return new TypeError(`sum: expected ${wanted}, got ${brief(term)}`);
}

function addBig(big: bigint | undefined, term: unknown): bigint {
  if (typeof term !== "bigint") throw cannotAdd(term, "numbers");
  return (big ?? 0n) + term;
}

function totalOf(sum: number, lost: number, big: bigint | undefined): number | bigint {
  const small = Number.isFinite(sum) ? sum + lost : sum;
  if (big === undefined) return small;
  return Number.isInteger(small) ? big + BigInt(sum) + BigInt(Math.round(small - sum)) : Number(big) + small;
}

const adding = operator<Total, number | bigint | undefined>({
  name: "sum",
  start: (initial = 0) => {
    const isBig = typeof initial === "bigint";
    return { sum: isBig ? 0 : initial, lost: 0, big: isBig ? initial : undefined };
  },
  fields: ["sum", "lost", "big"],
  keep: (total, _, term) => {
    if (typeof term === "number") {
      // Knuth's two-sum gives the error that Ruby's Kahan-Babuska does, without its branch.
      const before = total.sum;
      const after = before + term;
      const added = after - before;
      total.lost += before - (after - added) + (term - added);
      total.sum = after;
    } else {
      total.big = addBig(total.big, term);
    }
  },
  finish: (total) => totalOf(total.sum, total.lost, total.big),
});

const concatenating = operator<{ whole: string | unknown[] }, string | unknown[]>({
  name: "sum",
  start: (initial) => ({ whole: initial.slice() }),
  keep: (state, _, part) => {
    if (typeof state.whole === "string") {
      if (typeof part !== "string") throw cannotAdd(part, "strings");
      state.whole += part;
    } else {
      if (!Array.isArray(part) && !(part instanceof List)) throw cannotAdd(part, "arrays");
      for (const element of part) state.whole.push(element);
    }
  },
  finish: (state) => state.whole,
});

function sum(this: Host, initial?: unknown, block?: Block): unknown {
  if (initial === undefined || typeof initial === "function")
    return fold(this, adding, optionalBlock("sum", initial ?? block));
  const isNumeric = typeof initial === "number" || typeof initial === "bigint";
  if (!isNumeric && typeof initial !== "string" && !Array.isArray(initial)) {
    throw badArgument("sum", "a block, or a number, a string or an array to start from", initial);
  }
  return fold(this, isNumeric ? adding : concatenating, optionalBlock("sum", block), initial);
}

export const SumMethods = { sum };
