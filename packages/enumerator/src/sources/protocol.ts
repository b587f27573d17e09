import { eqlKey } from "@blockwise/values";
import { brandTest } from "@blockwise/values/internal";
import type { Enumerable } from "../collections/enumerable.ts";
import type { Enumerator } from "../collections/enumerator.ts";
import type { List } from "../collections/list.ts";
import type { Plan } from "../engine/plan.ts";

/** The key of the method that gives a collection's chain so far. */
export const PLAN: unique symbol = Symbol("plan");

// Compiled code meets the library through these two, so that it need not import the classes.
/** The key under which every Enumerable has `from`. */
export const FROM: unique symbol = /* @__PURE__ */ Symbol.for("blockwise.from");
/** The key under which a compiled producer has its generator twin. */
export const TWIN: unique symbol = /* @__PURE__ */ Symbol.for("blockwise.twin");

export interface Planned {
  [PLAN](): Plan;
}

export function planOfHost(host: object): Plan {
  return (host as Planned)[PLAN]();
}

// The classes lie in a later layer, so they are known here by their brands, which every copy of the package shares.
export const isEnumerable = /* @__PURE__ */ brandTest<Enumerable<unknown>>("Enumerable");
export const isEnumerator = /* @__PURE__ */ brandTest<Enumerator<unknown>>("Enumerator");
const isList = /* @__PURE__ */ brandTest<List<unknown>>("List");

/** An array itself, or the array inside a List. */
export function elementsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  return isList(value) ? value[eqlKey]() : undefined;
}
