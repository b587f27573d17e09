import { List } from "../../collections/list.ts";
import { operator } from "../../engine/operator.ts";
import { fold } from "../host.ts";
import type { Kind, Result } from "../kinds.ts";
import type { Host } from "../protocol.ts";

export interface ToArrayMethods<T, K extends Kind> {
  /**
   * The elements in a new array.
   * @ruby to_a
   * @example
   * range("a", "c").toArray(); // => ["a", "b", "c"]
   */
  toArray(): Result<K, T[]>;
}

export const collectArray = operator<unknown[]>({
  name: "toArray",
  start: () => [],
  keep: (values, value) => values.push(value),
  collects: true,
  finish: (values) => values,
});

/** Ends every eager method that returns a List. */
export const collectList = operator({ ...collectArray, finish: (values) => new List(values as unknown[]) });

function toArray(this: Host): unknown {
  return fold(this, collectArray);
}

export const ToArrayMethods = { toArray };
