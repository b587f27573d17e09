import { ValueSet } from "@blockwise/values";
import { addNew } from "@blockwise/values/internal";
import { type Block, operator } from "../../engine/operator.ts";
import { optionalBlock, transformer } from "../host.ts";
import type { Kind, Transformed } from "../kinds.ts";
import type { OneArgument, UseEachWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface UniqMethods<T, K extends Kind> {
  /**
   * The first of each set of equal elements, or of elements for which the block's results are equal.
   * @ruby uniq
   * @example
   * from([[1, 2], [3], [1, 2]]).uniq(); // => [[1, 2], [3]]
   */
  uniq(block?: OneArgument<(value: T) => unknown, UseEachWithIndex>): Transformed<K, T>;
}

export const deduplicating = operator<ValueSet<unknown>>({
  name: "uniq",
  start: () => new ValueSet(),
  keep: (seen, _, key) => addNew(seen, key),
});

const runUniq = transformer(deduplicating);

function uniq(this: Host, block?: Block): unknown {
  return runUniq(this, optionalBlock("uniq", block));
}

export const UniqMethods = { uniq };
