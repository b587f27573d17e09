import { operator } from "../../engine/operator.ts";
import { folder } from "../host.ts";
import type { Kind, Result } from "../kinds.ts";
import type { Host, Makers } from "../protocol.ts";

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
export const collectList = operator<unknown[], Makers["newList"]>(collectArray, {
  finish: (values, newList) => newList(values),
});

const runToArray = folder(collectArray);

function toArray(this: Host): unknown {
  return runToArray(this);
}

export const ToArrayMethods = { toArray };
