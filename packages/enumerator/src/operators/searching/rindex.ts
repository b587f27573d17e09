import { eql } from "@blockwise/values";
import { type Block, operator } from "../../engine/operator.ts";
import { Step } from "../../engine/plan.ts";
import { arrayIn } from "../direct.ts";
import { folder, judgeable, stepOn } from "../host.ts";
import type { Asking, Gives, IfEager, Kind, Predicate, Result } from "../kinds.ts";
import { turningRound } from "../ordering/reverse.ts";
import { FORM, type Host } from "../protocol.ts";

export interface RindexMethods<T, K extends Kind> {
  /** An enumerator that finishes `rindex` once it is given a block, as by `withIndex`. */
  rindex(this: IfEager<K>): Asking<T, Gives<number | undefined>>;
  /** The index of the last element that the block accepts, or nil. */
  rindex(block: Predicate<T>): Result<K, number | undefined>;
  /**
   * The index of the last element that equals a value or that the block accepts, or nil; the block is asked from the end.
   * @ruby rindex
   * @example
   * from(["a", "b", "a"]).rindex("a"); // => 2
   */
  rindex(value: T): Result<K, number | undefined>;
}

function orNil(index: number): number | undefined {
  return index < 0 ? undefined : index;
}

export const findingLastEqual = operator<{ readonly wanted: unknown; index: number; count: number }, unknown>({
  name: "rindex",
  start: (wanted) => ({ wanted, index: -1, count: 0 }),
  keep: (state, value) => {
    if (eql(value, state.wanted)) state.index = state.count;
    state.count++;
  },
  finish: (state) => orNil(state.index),
  whole: (items, wanted) => {
    let at = items.length;
    while (at-- > 0 && !eql(items[at], wanted));
    return orNil(at);
  },
});

/** Is given the values in reverse, so an index is the number of those that follow. */
export const findingLastAccepted = operator<{ index: number }>({
  name: "rindex",
  start: () => ({ index: -1 }),
  judges: true,
  asks: (state) => state.index < 0,
  keep: (state, _, reply) => (state.index >= 0 || reply) && state.index++,
  finish: (state) => orNil(state.index),
  about: { asksSome: true },
});

const runRindex = folder(findingLastEqual);

function rindex(this: Host, wanted?: unknown): unknown {
  if (typeof wanted !== "function" && arguments.length > 0) return runRindex(this, undefined, wanted);
  const block = judgeable(this, findingLastAccepted, wanted as Block | undefined);
  const items = arrayIn(this);
  if (block && items) return orNil(items.findLastIndex((value) => block(value)));
  const step = new Step(stepOn(this, turningRound), findingLastAccepted, block, undefined, this);
  return block ? this[FORM].fold(step) : this[FORM].ask(step, "fold");
}

export const RindexMethods = { rindex };
