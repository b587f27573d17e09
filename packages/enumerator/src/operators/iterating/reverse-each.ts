import { type Block, operator } from "../../engine/operator.ts";
import { receiverOf, sameSize, stepOn } from "../host.ts";
import type { Deferred, Itself, Kind } from "../kinds.ts";
import type { OneArgument, UseEachWithIndex } from "../mistakes.ts";
import { turningRound } from "../ordering/reverse.ts";
import type { Host } from "../protocol.ts";
import { deferOrEach } from "./each.ts";

export interface ReverseEachMethods<T, K extends Kind> {
  /**
   * The elements from last to first.
   * @ruby reverse_each
   * @example
   * from(["a", "b", "c"]).reverseEach().first(2); // => ["c", "b"]
   */
  reverseEach(): Deferred<K, T>;
  reverseEach(block: OneArgument<(value: T) => unknown, UseEachWithIndex>): Itself<K, T, this>;
}

export const reversing = operator(turningRound, {
  name: "reverseEach",
  about: { size: sameSize, outcome: receiverOf },
});

function reverseEach(this: Host, block?: Block): unknown {
  return deferOrEach(this, stepOn(this, reversing), block);
}

export const ReverseEachMethods = { reverseEach };
