import { badArgument, badType } from "@blockwise/values/internal";
import { type Block, operator } from "../../engine/operator.ts";
import { elementsOf } from "../../sources/protocol.ts";
import { folder, optionalBlock } from "../host.ts";
import type { Kind, Of, Reply, Result } from "../kinds.ts";
import type { Cure, OneArgument, Unchecked, UseEachWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";
import { add, newTotal, type Total, valueOfTotal } from "./total.ts";

export interface SumMethods<T, K extends Kind> {
  /**
   * The total of the elements or of the block's results, added to `initial`, with rounding errors made up for.
   * @ruby sum
   * @example
   * from([0.1, 0.2, 0.3]).sum(); // => 0.6
   * from(["ox", "cat"]).sum((word) => word.length); // => 5
   */
  sum(this: Of<number>): Result<K, number>;
  /** The total of the elements, added to `initial`. */
  sum(this: Of<number>, initial?: number): Result<K, number>;
  /** With no elements the sum is the number 0; start from `0n` for a bigint always. */
  sum(this: Of<bigint>): Result<K, bigint | 0>;
  sum(this: Of<bigint>, initial: bigint): Result<K, bigint>;
  sum(this: Of<string>, initial: string): Result<K, string>;
  sum<U>(this: Of<readonly U[]>, initial: readonly U[]): Result<K, U[]>;
  sum(block: OneArgument<(value: T) => Reply<K, number>, UseEachWithIndex>): Result<K, number>;
  sum(block: (value: T) => Reply<K, bigint>): Result<K, bigint | 0>;
  // Of four or more overloads that fail, TypeScript shows only the last. These two are the last of their length.
  /** Elements that are not numbers need a block, or a value to start from. */
  sum(this: Cure<"not numbers: use a block, sum((x) => x.amount); for nil compact(), for strings join()">): Unchecked;
  /** A block whose results are not numbers needs a value to start from. */
  sum(
    block: Cure<"a block of one argument that returns a number; for nil use ?? 0, for strings sum('', block)">,
  ): Unchecked;
  sum(initial: number, block: (value: T) => Reply<K, number>): Result<K, number>;
  sum(initial: bigint, block: (value: T) => Reply<K, bigint>): Result<K, bigint>;
  sum(initial: string, block: (value: T) => Reply<K, string>): Result<K, string>;
  sum<U>(initial: readonly U[], block: (value: T) => Reply<K, readonly U[]>): Result<K, U[]>;
}

export const adding = operator<Total, number | bigint | undefined>({
  name: "sum",
  start: newTotal,
  fields: ["sum", "lost", "big"],
  keep: (total, _, term) => add(total, term),
  finish: valueOfTotal,
});

export const concatenating = operator<{ whole: string | unknown[] }, string | unknown[]>({
  name: "sum",
  start: (initial) => ({ whole: initial.slice() }),
  keep: (state, _, part) => {
    if (typeof state.whole === "string") {
      if (typeof part !== "string") throw badType("sum", "strings", part);
      state.whole += part;
    } else {
      const elements = elementsOf(part);
      if (!elements) throw badType("sum", "arrays", part);
      for (const element of elements) state.whole.push(element);
    }
  },
  finish: (state) => state.whole,
});

const runAdding = folder(adding);
const runConcatenating = folder(concatenating);

function sum(this: Host, initial?: unknown, block?: Block): unknown {
  const isUsual = typeof initial === "function" || (initial === undefined && block === undefined);
  return isUsual ? runAdding(this, initial) : sumFrom(this, initial, block);
}

function sumFrom(host: Host, initial: unknown, block: unknown): unknown {
  const isNumeric = initial === undefined || typeof initial === "number" || typeof initial === "bigint";
  if (!isNumeric && typeof initial !== "string" && !Array.isArray(initial)) {
    throw badArgument("sum", "a block, or a number, a string or an array to start from", initial);
  }
  return (isNumeric ? runAdding : runConcatenating)(host, optionalBlock("sum", block), initial);
}

export const SumMethods = { sum };
