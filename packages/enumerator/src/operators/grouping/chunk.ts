import { eql } from "@blockwise/values";
import { isNil } from "@blockwise/values/internal";
import type { Enumerator } from "../../collections/enumerator.ts";
import type { Answer, AnyKey, Asking, Deferred, IfEager, Kind, Settled } from "../../collections/kinds.ts";
import type { Host } from "../../collections/protocol.ts";
import { type Block, operator } from "../../engine/operator.ts";
import { ask, defer } from "../host.ts";
import { cutBefore, type Gathering } from "./run-of-values.ts";

interface Chunked<T> extends Answer {
  readonly result: Enumerator<[NonNullable<this["reply"]>, T[]]>;
}

export interface ChunkMethods<T, K extends Kind> {
  chunk(this: IfEager<K>): Asking<T, Chunked<T>>;
  /**
   * Neighbours with equal keys, as `[key, elements]`; a nil key drops its element, and `Symbol.for("_alone")` isolates it.
   * @ruby chunk
   * @example
   * from([2, 4, 5, 6]).chunk((n) => n % 2).toArray(); // => [[0, [2, 4]], [1, [5]], [0, [6]]]
   */
  chunk<Key extends AnyKey>(block: (value: T) => Key): Deferred<K, [NonNullable<Settled<K, Key>>, T[]]>;
}

const ALONE = Symbol.for("_alone");
const SEPARATOR = Symbol.for("_separator");

interface Chunking extends Gathering {
  key: unknown;
}

function begin(state: Chunking, value: unknown, key: unknown): [unknown, unknown[]] {
  const ended: [unknown, unknown[]] = [state.key, cutBefore(state, value)];
  state.key = key;
  if (isNil(key) || key === SEPARATOR) state.run = [];
  return ended;
}

const chunking = operator<Chunking>({
  name: "chunk",
  start: () => ({ run: [], key: undefined }),
  keep: (state, value, key) => {
    if (state.run.length === 0) begin(state, value, key);
    else if (key !== ALONE && eql(key, state.key)) state.run.push(value);
    else return true;
    return false;
  },
  emit: begin,
  flush: ({ key, run }) => (run.length > 0 ? [[key, run]] : []),
});

function chunk(this: Host, block?: Block): unknown {
  return typeof block === "function" ? defer(this, chunking, block) : ask(this, "defer", chunking, block);
}

export const ChunkMethods = { chunk };
