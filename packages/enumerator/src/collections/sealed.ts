import { Count, Origin, type Plan } from "../engine/plan.ts";
import { counted } from "../sources/counted.ts";
import { indexed } from "../sources/indexed.ts";
import { PLAN, type Planned } from "../sources/protocol.ts";

/**
 * What an Enumerator is made of: the array or the count that it yields, another collection that it only shows in a
 * new form, or else its plan. A plan holds the unfiltered source, so it is sealed in a closure, which no serialiser,
 * snapshot or deep comparison looks into and which, unlike a private field, works behind a proxy.
 */
export type MadeOf = readonly unknown[] | Count | Planned | (() => Plan);

export function sealed(plan: Plan): () => Plan {
  return () => plan;
}

const timed = { ...counted, describe: ({ length }: Count): string => `${length}:times` };

export function planOfMade(made: MadeOf): Plan {
  if (typeof made === "function") return made();
  if (Array.isArray(made)) return new Origin(indexed, made, made);
  // A range has a count too, but makes its own plan.
  return made instanceof Count ? new Origin(timed, made, made.length) : (made as Planned)[PLAN]();
}

/** The collection that is only shown in a new form, as after `lazy()` or `eager()`. */
export function viewedIn(made: MadeOf): unknown {
  return PLAN in made ? made : undefined;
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
