import { operator } from "../../engine/operator.ts";
import { collectionsOf, type Operand, type Operands } from "../combining/operands.ts";
import { transformer } from "../host.ts";
import type { Kind, Transformed } from "../kinds.ts";
import type { Host } from "../protocol.ts";
import { isInAny, lookingUp, type Membership, readSets } from "./membership.ts";

export interface DifferenceMethods<T, K extends Kind> {
  /**
   * The elements that no other source has; repeats stay.
   * @ruby difference
   * @example
   * from([1, 1, 2, 3]).difference([2], [3]); // => [1, 1]
   */
  difference(...others: Operand<K>[]): Transformed<K, T>;
}

export const subtracting = operator<Membership, Operands>(lookingUp, {
  name: "difference",
  keep: (state, value, reply) => !isInAny(state, value, reply),
});

const runDifference = transformer(subtracting);

function difference(this: Host, ...sources: unknown[]): unknown {
  return runDifference(this, readSets, collectionsOf(this, "difference", sources));
}

export const DifferenceMethods = { difference };
