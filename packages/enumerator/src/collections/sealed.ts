import type { Plan } from "../engine/plan.ts";

/**
 * A plan holds the unfiltered source, so it is kept in a closure, which no serialiser, snapshot or deep comparison
 * looks into and which, unlike a private field, works behind a proxy.
 */
export function sealed(plan: Plan): () => Plan {
  return () => plan;
}

/** Keeps a value on an object where no listing of its keys or symbols that skips hidden ones will find it. */
export function hide<Value>(owner: object, key: PropertyKey, value: Value): Value {
  Object.defineProperty(owner, key, { value, configurable: true, writable: true });
  return value;
}

/** For `toJSON`. `JSON.stringify` gives a key; a test runner that only wants to print gives none, and gets a label. */
export function refuseJSON(key: unknown, label: string): string {
  if (key === undefined) return `#<${label}>`;
  throw new TypeError(`an ${label} has no JSON until it is run; write the result of toArray() instead`);
}
