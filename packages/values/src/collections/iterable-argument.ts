import { badArgument } from "../errors/arguments.ts";
import { isNil, type Nil } from "../guards.ts";

/** What a collection's constructor was given to start with. */
export function iterableArgument<T>(method: string, source: Iterable<T> | Nil): Iterable<T> {
  if (isNil(source)) return [];
  if (typeof source[Symbol.iterator] !== "function") throw badArgument(method, "an iterable", source);
  return source;
}
