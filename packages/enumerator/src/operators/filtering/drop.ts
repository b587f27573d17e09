import { requireCount } from "@blockwise/values/internal";
import { operator } from "../../engine/operator.ts";
import { transformer } from "../host.ts";
import type { Kind, Transformed } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface DropMethods<T, K extends Kind> {
  /**
   * All but the first `count` elements.
   * @ruby drop
   * @example
   * range(1, 5).drop(3); // => [4, 5]
   */
  drop(count: number): Transformed<K, T>;
}

export const dropping = operator<{ left: number }, number>({
  name: "drop",
  start: (count) => ({ left: count }),
  keep: (state) => state.left === 0 || state.left-- === 0,
  about: { size: (size, count) => Math.max(size - count, 0) },
});

const runDrop = transformer(dropping);

function drop(this: Host, count: number): unknown {
  return runDrop(this, undefined, requireCount("drop", count));
}

export const DropMethods = { drop };
