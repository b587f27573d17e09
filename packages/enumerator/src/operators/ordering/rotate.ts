import { requireInteger } from "@blockwise/values/internal";
import { operator } from "../../engine/operator.ts";
import { type Held, holdingAll } from "../holding.ts";
import { transformer } from "../host.ts";
import type { Kind, Transformed } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface RotateMethods<T, K extends Kind> {
  /**
   * The elements with the first `count` moved to the end, or the last to the front if it is negative.
   * @ruby rotate
   * @example
   * range(1, 4).rotate(); // => [2, 3, 4, 1]
   */
  rotate(count?: number): Transformed<K, T>;
}

export function rotated(items: readonly unknown[], count: number): unknown[] {
  const at = count % items.length;
  return items.slice(at).concat(items.slice(0, at));
}

export const rotating = operator<Held<number>, number>(holdingAll("rotate", rotated), {
  // Once those that move to the end are held, the rest pass.
  keep: ({ values, arg }, value) => values.length === arg || void values.push(value),
});

const runRotate = transformer(rotating);

function rotate(this: Host, count = 1): unknown {
  return runRotate(this, undefined, requireInteger("rotate", count));
}

export const RotateMethods = { rotate };
