import { isObject } from "./guards.ts";

/**
 * The key of a method by which an object stands for another value in `eql`, in `compare` and as a key.
 * @example
 * class Point {
 *   constructor(readonly x: number, readonly y: number) {}
 *   [eqlKey]() { return [Point, this.x, this.y]; }
 * }
 * eql(new Point(1, 2), new Point(1, 2)); // => true
 */
export const eqlKey: unique symbol = /* @__PURE__ */ Symbol.for("blockwise.eqlKey");

/** The key of a method that makes its object a pattern. */
export const matchKey: unique symbol = /* @__PURE__ */ Symbol.for("blockwise.matches");

/** Set to `true` on an object that `inspect` should show as the value its `eqlKey` method returns. */
export const inspectsAsKey: unique symbol = /* @__PURE__ */ Symbol.for("blockwise.inspectsAsKey");

export function hasMethod<Key extends PropertyKey>(
  value: unknown,
  key: Key,
): value is Record<Key, (...args: unknown[]) => unknown> {
  return isObject(value) && typeof (value as Record<Key, unknown>)[key] === "function";
}
