import { badArgument, isNil, type Nil } from "@blockwise/values/internal";
import { Enumerator } from "../../collections/enumerator.ts";
import { type Block, operator } from "../../engine/operator.ts";
import type { Step } from "../../engine/plan.ts";
import { answer, questionOf } from "../blockless.ts";
import { defer, fold, optionalBlock, sameSize } from "../host.ts";
import type { Answered, Deferred, Kind } from "../kinds.ts";
import { FORM, type Host, PLAN } from "../protocol.ts";
import { visiting } from "./each.ts";
import { indexing } from "./indexing.ts";

/** Tuples of the same kind, through which a block's reply still finds its way back. */
export type Paired<K extends Kind, Pair> = K["isEager"] extends true ? Enumerator<Pair, K> : Deferred<K, Pair>;

/** An eager enumerator runs; a lazy one goes on, with the block called as each element passes. */
type Indexed<K extends Kind, T, U> = K["isEager"] extends true ? Answered<K, U> : Deferred<K, T>;

export interface EachWithIndexMethods<T, K extends Kind> {
  /**
   * Each element with its index, as a tuple or as the block's two arguments.
   * @ruby each_with_index
   * @example
   * from(["a", "b"]).eachWithIndex().toArray(); // => [["a", 0], ["b", 1]]
   */
  eachWithIndex(): Paired<K, [T, number]>;
  eachWithIndex<U>(block: (value: T, index: number) => U): Indexed<K, T, U>;
}

export interface WithIndexMethods<T, K extends Kind> {
  /**
   * Each element with its index, counted from `offset`; a block's result goes to the method that lacked one.
   * @ruby with_index
   * @example
   * from(["a", "b"]).withIndex(1).toHash(); // => {"a" => 1, "b" => 2}
   * from(["a", "b", "c"]).select().withIndex((_, i) => i !== 1); // => ["a", "c"]
   */
  withIndex(offset?: number): Paired<K, [T, number]>;
  withIndex<U>(block: (value: T, index: number) => U): Indexed<K, T, U>;
  withIndex<U>(offset: number, block: (value: T, index: number) => U): Indexed<K, T, U>;
}

interface Counting {
  index: number;
}

const start = (offset = 0): Counting => ({ index: offset });
const nextIndex = (state: Counting): number => state.index++;

/** `Enumerable#each_with_index` returns its receiver, and an Enumerator's what the underlying method does. */
const outcome = (upstream: unknown, { receiver }: Step): unknown =>
  receiver instanceof Enumerator ? upstream : receiver;

function indexingMethod(name: string): (host: Host, offset: number | undefined, block: unknown) => unknown {
  const counting = { name, start, size: sameSize, echoes: true };
  const pairing = operator({ ...counting, emit: (state, value) => [value, nextIndex(state)], outcome });
  const tapping = operator({ ...counting, after: nextIndex });
  const running = operator({
    ...counting,
    after: nextIndex,
    finish: (state, returned, step) => outcome(visiting.finish?.(state, returned, step), step),
  });
  return (host, offset, given) => {
    const block = optionalBlock(name, given);
    if (!block || !host[FORM].isEager) return defer(host, block ? tapping : pairing, block, offset);
    const question = questionOf(host[PLAN]());
    if (!question) return fold(host, running, block, offset);
    return answer(question, block, indexing(question.step.op), { offset: offset ?? 0, step: question.step });
  };
}

const callEachWithIndex = indexingMethod("eachWithIndex");
const callWithIndex = indexingMethod("withIndex");

function eachWithIndex(this: Host, block?: Block): unknown {
  return callEachWithIndex(this, undefined, block);
}

function withIndex(this: Host, offset?: unknown, block?: Block): unknown {
  if (typeof offset === "function") return withIndex.call(this, undefined, offset as Block);
  if (!isNil(offset) && !Number.isInteger(offset)) throw badArgument("withIndex", "an integer offset", offset);
  return callWithIndex(this, (offset as number | Nil) ?? (this[FORM].isEager ? undefined : 0), block);
}

export const EachWithIndexMethods = { eachWithIndex };
export const WithIndexMethods = { withIndex };
