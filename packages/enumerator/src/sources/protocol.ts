import { eqlKey } from "@blockwise/values";
import { brandTest } from "@blockwise/values/internal";
import type { Enumerable } from "../collections/enumerable.ts";
import type { Enumerator } from "../collections/enumerator.ts";
import type { List } from "../collections/list.ts";
import type { Plan } from "../engine/plan.ts";

/** The key of the method that gives a collection's chain so far. */
export const PLAN: unique symbol = Symbol("plan");

export interface Planned {
  [PLAN](): Plan;
}

export function planOfHost(host: object): Plan {
  return (host as Planned)[PLAN]();
}

// The classes lie in a later layer, so they are known here by their brands, which every copy of the package shares.
export const isEnumerable = brandTest<Enumerable<unknown>>("Enumerable");
export const isEnumerator = brandTest<Enumerator<unknown>>("Enumerator");
const isList = brandTest<List<unknown>>("List");

/** An array itself, or the array inside a List. */
export function elementsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  return isList(value) ? value[eqlKey]() : undefined;
}
