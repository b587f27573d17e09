import { type Block, operator } from "../../engine/operator.ts";
import { defer, folder, optionalBlock, sameSize } from "../host.ts";
import type { Deferred, Kind, Result } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface EachWithObjectMethods<T, K extends Kind> {
  /**
   * Calls the block with each element and `memo`, and returns `memo`; without a block, pairs each element with it.
   * @ruby each_with_object
   * @example
   * range(1, 3).eachWithObject([0], (n, list) => list.unshift(n)); // => [3, 2, 1, 0]
   */
  eachWithObject<Memo>(memo: Memo, block: (value: T, memo: Memo) => unknown): Result<K, Memo>;
  eachWithObject<Memo>(memo: Memo): Deferred<K, [T, Memo]>;
}

export interface WithObjectMethods<T, K extends Kind> {
  /**
   * An Enumerator's name for `eachWithObject`.
   * @ruby with_object
   * @example
   * from(["a"]).withObject(0).toArray(); // => [["a", 0]]
   */
  withObject: EachWithObjectMethods<T, K>["eachWithObject"];
}

const holding = { name: "eachWithObject", start: (memo: unknown) => memo, echoes: true };

export const runningWithObject = operator(holding, { after: (memo) => memo, finish: (memo) => memo });

export const pairingWithObject = operator(holding, {
  emit: (memo, value) => [value, memo],
  about: { size: sameSize, outcome: (_, step) => step.arg },
});

const runWithObject = folder(runningWithObject);

function withObject(this: Host, memo: unknown, given?: Block): unknown {
  const block = optionalBlock("eachWithObject", given);
  return block ? runWithObject(this, block, memo) : defer(this, pairingWithObject, undefined, memo);
}

export const EachWithObjectMethods = { eachWithObject: withObject };
export const WithObjectMethods = { withObject };
