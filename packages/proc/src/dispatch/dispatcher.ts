import { badArgument, isNil } from "@blockwise/values/internal";
import { hasMember, invoke, type Members, requireName, requireOperator } from "./lookup.ts";
import { noMethod } from "./no-method-error.ts";
import type { NameOf, Reply } from "./types.ts";

/**
 * A `send` for untrusted names: any name that is not on the list raises `NoMethodError`.
 * @example
 * const run = dispatcher({ add: (a: number, b: number) => a + b, wipe() {} }, ["add"]);
 * run("add", 1, 2); // => 3
 * run("wipe"); // throws NoMethodError
 */
export function dispatcher<T, K extends NameOf<T>>(
  object: T,
  allowedNames: Iterable<K> & object,
): (name: string | K, ...args: unknown[]) => Reply<T, K>;
export function dispatcher(object: unknown, allowedNames: Iterable<PropertyKey>): unknown {
  if (isNil(object)) throw badArgument("dispatcher", "an object", object);
  if (typeof allowedNames !== "object" || !allowedNames?.[Symbol.iterator]) {
    throw badArgument("dispatcher", "a list of allowed names", allowedNames);
  }
  // A copy, and a Set: it never coerces a name, and later changes to the caller's list allow nothing more.
  const allowed = new Set(allowedNames);
  for (const name of allowed) {
    requireName("dispatcher", name);
    if (!hasMember(object, name) && (object as Members)[name] === undefined) requireOperator(object, name);
  }
  return (name: PropertyKey, ...args: unknown[]): unknown => {
    // The hint draws on the list alone, so it gives away no other name.
    if (!allowed.has(name)) throw noMethod(object, name, [...allowed].map(String));
    return invoke(object, name, args);
  };
}
