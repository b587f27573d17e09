import { badArgument, isNil } from "@blockwise/values/internal";
import type { Enumerator } from "../../collections/enumerator.ts";
import { type Block, type Operator, operator } from "../../engine/operator.ts";
import type { Step } from "../../engine/plan.ts";
import { isEnumerator } from "../../sources/protocol.ts";
import { answer, questionOf } from "../blockless.ts";
import { defer, folder, optionalBlock, sameSize, transformer } from "../host.ts";
import type { Answered, Deferred, Kind } from "../kinds.ts";
import { FORM, type Host, type Runner } from "../protocol.ts";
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

const nextIndex = (state: Counting): number => state.index++;

/** `Enumerable#each_with_index` returns its receiver, and an Enumerator's what the underlying method does. */
const outcome = (upstream: unknown, { receiver }: Step): unknown => (isEnumerator(receiver) ? upstream : receiver);

const counting = { start: (offset = 0): Counting => ({ index: offset }), echoes: true };

export const pairingEachWithIndex = operator<Counting, number>(counting, {
  name: "eachWithIndex",
  emit: (state, value) => [value, state.index++],
  about: { size: sameSize, outcome },
});
export const tappingEachWithIndex = operator<Counting, number>(counting, {
  name: "eachWithIndex",
  after: nextIndex,
  about: { size: sameSize },
});
export const runningEachWithIndex = operator<Counting, number>(tappingEachWithIndex, {
  finish: (_state, _offset, result) => result,
  about: { outcome },
});
export const pairingWithIndex = operator(pairingEachWithIndex, { name: "withIndex" });
export const tappingWithIndex = operator(tappingEachWithIndex, { name: "withIndex" });
export const runningWithIndex = operator(runningEachWithIndex, { name: "withIndex" });

/** By the id of a block-less method's operator, what runs it with an index. */
const answering: Runner[] = [];

function indexingRunner(pairing: Operator, tapping: Operator, running: Operator): Runner {
  const run = folder(running);
  return (host, given, offset) => {
    const block = optionalBlock(running.name, given);
    if (!block || !host[FORM].isEager) return defer(host, block ? tapping : pairing, block, offset);
    const question = questionOf(host);
    if (!question) return run(host, block, offset);
    const { prev, op, arg, receiver } = question.step;
    const numbered = { offset: offset ?? 0, arg };
    // `rindex` has a step of its own between it and its receiver.
    if (prev.prev || !(receiver as Host).blockwiseValues) return answer(question, block, indexing(op), numbered);
    answering[op.id] ??= (op.finish ? folder : transformer)(indexing(op));
    return (answering[op.id] as Runner)(receiver as Host, block, numbered);
  };
}

const runEachWithIndex = indexingRunner(pairingEachWithIndex, tappingEachWithIndex, runningEachWithIndex);
const runWithIndex = indexingRunner(pairingWithIndex, tappingWithIndex, runningWithIndex);

function eachWithIndex(this: Host, block?: Block): unknown {
  return runEachWithIndex(this, block);
}

function withIndex(this: Host, offset?: unknown, block?: Block): unknown {
  if (typeof offset === "function") return withIndex.call(this, undefined, offset as Block);
  if (!isNil(offset) && !Number.isInteger(offset)) throw badArgument("withIndex", "an integer offset", offset);
  return runWithIndex(this, block, offset ?? (this[FORM].isEager ? undefined : 0));
}

export const EachWithIndexMethods = { eachWithIndex };
export const WithIndexMethods = { withIndex };
