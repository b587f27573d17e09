import { requireFunction } from "@blockwise/values/internal";
import { type Block, type Definition, operator } from "../../engine/operator.ts";
import { defer } from "../host.ts";
import type { Deferred, Kind } from "../kinds.ts";
import type { Host } from "../protocol.ts";
import { cutBefore, type Gathering, gatherUnless, lastRun, startGathering } from "./run-of-values.ts";

export interface ChunkWhileMethods<T, K extends Kind> {
  /**
   * The elements in runs, each going on while the block accepts a pair of neighbours.
   * @ruby chunk_while
   * @example
   * from([1, 2, 4, 5]).chunkWhile((a, b) => b === a + 1).toArray(); // => [[1, 2], [4, 5]]
   */
  chunkWhile(block: (before: T, after: T) => unknown): Deferred<K, T[]>;
  /**
   * The elements in runs, cut between neighbours that the block accepts.
   * @ruby slice_when
   * @example
   * from([1, 5, 2, 3]).sliceWhen((a, b) => b < a).toArray(); // => [[1, 5], [2, 3]]
   */
  sliceWhen(block: (before: T, after: T) => unknown): Deferred<K, T[]>;
}

const byNeighbours: Omit<Definition<Gathering>, "name"> = {
  start: startGathering,
  judges: true,
  asks: (state) => state.run.length > 0,
  before: ({ run }) => run[run.length - 1],
  emit: cutBefore,
  flush: lastRun,
};

export const chunkingWhile = operator(byNeighbours, {
  name: "chunkWhile",
  keep: (state, value, reply) => gatherUnless(state, value, !reply),
});

export const slicingWhen = operator(byNeighbours, { name: "sliceWhen", keep: gatherUnless });

function chunkWhile(this: Host, block: Block): unknown {
  return defer(this, chunkingWhile, requireFunction("chunkWhile", block));
}

function sliceWhen(this: Host, block: Block): unknown {
  return defer(this, slicingWhen, requireFunction("sliceWhen", block));
}

export const ChunkWhileMethods = { chunkWhile, sliceWhen };
