import { type Block, operator } from "../../engine/operator.ts";
import { receiverOf, sameSize, stepOn } from "../host.ts";
import type { Deferred, Itself, Kind } from "../kinds.ts";
import type { OneArgument, UseEachWithIndex } from "../mistakes.ts";
import type { Host } from "../protocol.ts";
import { deferOrEach } from "./each.ts";

export interface EachEntryMethods<T, K extends Kind> {
  /**
   * Calls the block with each element, and returns the receiver.
   * @ruby each_entry
   * @example
   * range(1, 2).eachEntry().toArray(); // => [1, 2]
   */
  eachEntry(): Deferred<K, T>;
  eachEntry(block: OneArgument<(value: T) => unknown, UseEachWithIndex>): Itself<K, T, this>;
}

export const passing = operator({ name: "eachEntry", about: { size: sameSize, outcome: receiverOf } });

function eachEntry(this: Host, block?: Block): unknown {
  return deferOrEach(this, stepOn(this, passing), block);
}

export const EachEntryMethods = { eachEntry };
