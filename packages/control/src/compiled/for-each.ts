import { ValueMap, ValueSet } from "@blockwise/values";

/** The arguments that a built-in `forEach` would give its block, one call at a time, if `method` is one. */
export function callsOfForEach(receiver: object, method: unknown): Generator<unknown[]> | undefined {
  const isFrom = (...classes: { readonly prototype: { readonly forEach: unknown } }[]): boolean =>
    classes.some(({ prototype }) => method === prototype.forEach);
  if (isFrom(Array, Uint8Array)) return indexedCalls(receiver as unknown[]);
  return isFrom(Map, Set, ValueMap, ValueSet) ? keyedCalls(receiver as Map<unknown, unknown>) : undefined;
}

function* indexedCalls(items: readonly unknown[]): Generator<unknown[]> {
  for (let at = 0, { length } = items; at < length; at++) if (at in items) yield [items[at], at, items];
}

function* keyedCalls(collection: Map<unknown, unknown>): Generator<unknown[]> {
  for (const [key, value] of collection.entries()) yield [value, key, collection];
}
