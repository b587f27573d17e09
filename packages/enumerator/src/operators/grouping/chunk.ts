import { eql } from "@blockwise/values";
import { isNil } from "@blockwise/values/internal";
import type { Enumerator } from "../../collections/enumerator.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { ask, defer } from "../host.ts";
import type { Answer, AnyKey, Asking, Deferred, IfEager, Kind, Settled } from "../kinds.ts";
import type { OneArgument, UseWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";
import type { Gathering } from "./run-of-values.ts";

export interface Chunked<T> extends Answer {
  readonly result: Enumerator<[NonNullable<this["reply"]>, T[]]>;
}

export interface ChunkMethods<T, K extends Kind> {
  /** An enumerator that finishes `chunk` once it is given a block, as by `withIndex`. */
  chunk(this: IfEager<K>): Asking<T, Chunked<T>>;
  /**
   * Neighbours with equal keys, as `[key, elements]`; a nil key drops its element, and `Symbol.for("_alone")` isolates it.
   * @ruby chunk
   * @example
   * from([2, 4, 5, 6]).chunk((n) => n % 2).toArray(); // => [[0, [2, 4]], [1, [5]], [0, [6]]]
   */
  chunk<Key extends AnyKey>(
    block: OneArgument<(value: T) => Key, UseWithIndex>,
  ): Deferred<K, [NonNullable<Settled<K, Key>>, T[]]>;
}

const ALONE = Symbol.for("_alone");
const SEPARATOR = Symbol.for("_separator");

interface Chunking extends Gathering {
  key: unknown;
}

function ended({ key, run }: Chunking): unknown[] {
  return run.length > 0 ? [[key, run]] : [];
}

export const chunking = operator<Chunking>({
  name: "chunk",
  start: () => ({ run: [], key: undefined }),
  keep: (state, value, key) => {
    const goesOn = state.run.length > 0 && eql(key, state.key);
    if (goesOn) state.run.push(value);
    return !goesOn;
  },
  emit: (state, value, key) => {
    const chunks = ended(state);
    if (key === ALONE) chunks.push([key, [value]]);
    state.key = key;
    state.run = isNil(key) || key === SEPARATOR || key === ALONE ? [] : [value];
    return chunks;
  },
  spreads: true,
  flush: ended,
});

function chunk(this: Host, block?: Block): unknown {
  return typeof block === "function" ? defer(this, chunking, block) : ask(this, "defer", chunking, block);
}

export const ChunkMethods = { chunk };
