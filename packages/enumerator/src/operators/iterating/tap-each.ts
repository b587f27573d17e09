import { requireFunction } from "@blockwise/values/internal";
import { type Block, operator } from "../../engine/operator.ts";
import { sameSize, transformer } from "../host.ts";
import type { Kind, Transformed } from "../kinds.ts";
import type { OneArgument, UseEachWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface TapEachMethods<T, K extends Kind> {
  /**
   * The same elements, each shown to the block as it passes.
   * @example
   * const read: number[] = [];
   * range(1).lazy().tapEach((n) => read.push(n)).find((n) => n > 1);
   * read; // => [1, 2]
   */
  tapEach(block: OneArgument<(value: T) => unknown, UseEachWithIndex>): Transformed<K, T>;
}

export const tapping = operator({ name: "tapEach", about: { size: sameSize } });

const runTapEach = transformer(tapping);

function tapEach(this: Host, block: Block): unknown {
  return runTapEach(this, requireFunction("tapEach", block));
}

export const TapEachMethods = { tapEach };
