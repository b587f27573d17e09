import { operator } from "../../engine/operator.ts";
import { holdingAll } from "../holding.ts";
import { transformer } from "../host.ts";
import type { Kind, Transformed } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface ReverseMethods<T, K extends Kind> {
  /**
   * The elements from last to first.
   * @ruby reverse
   * @example
   * from([3, 1, 2]).sort().reverse(); // => [3, 2, 1]
   */
  reverse(): Transformed<K, T>;
}

export const turningRound = operator(holdingAll<undefined>("reverse", (items) => [...items].reverse()));

const runReverse = transformer(turningRound);

function reverse(this: Host): unknown {
  return runReverse(this);
}

export const ReverseMethods = { reverse };
