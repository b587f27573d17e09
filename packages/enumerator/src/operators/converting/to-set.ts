import { ValueSet } from "@blockwise/values";
import { type Block, operator } from "../../engine/operator.ts";
import { folder, optionalBlock } from "../host.ts";
import type { Kind, Result, Settled } from "../kinds.ts";
import type { OneArgument, UseEachWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";

export interface ToSetMethods<T, K extends Kind> {
  /**
   * A ValueSet of the elements, or of the block's results.
   * @ruby to_set
   * @example
   * from([[1], [1], [2]]).toSet(); // => Set[[1], [2]]
   */
  toSet(): Result<K, ValueSet<T>>;
  toSet<U>(block: OneArgument<(value: T) => U, UseEachWithIndex>): Result<K, ValueSet<Settled<K, U>>>;
}

export const collectSet = operator<ValueSet<unknown>>({
  name: "toSet",
  start: () => new ValueSet(),
  keep: (set, _, member) => set.add(member),
  finish: (set) => set,
});

const runToSet = folder(collectSet);

function toSet(this: Host, block?: Block): unknown {
  return runToSet(this, optionalBlock("toSet", block));
}

export const ToSetMethods = { toSet };
