import { type Enumerable, from } from "@blockwise/enumerator";
import { badArgument, isNil } from "@blockwise/values/internal";

export function isIterable(value: unknown): value is Iterable<unknown> {
  return !isNil(value) && typeof (value as Iterable<unknown>)[Symbol.iterator] === "function";
}

/** Any iterable as an Enumerable, which knows its size where that can be known, and refuses to read a spent source. */
export function enumerableOf<T>(method: string, source: Iterable<T>): Enumerable<T> {
  if (!isIterable(source)) throw badArgument(method, "an iterable", source);
  return from(source);
}
