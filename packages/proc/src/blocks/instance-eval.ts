import { requireFunction } from "@blockwise/values/internal";

/**
 * Calls `block` with the object as `this`, and as its argument too, for arrow functions.
 * @ruby instance_eval
 * @example
 * instanceEval("abc", function () { return this.length; }); // => 3
 */
export function instanceEval<T, R>(object: T, block: (this: T, self: T) => R): R {
  requireFunction("instanceEval", block);
  return block.call(object, object);
}
