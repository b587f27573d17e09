import { badArgument, isInstance, isObject, isThenable, requireFunction } from "@blockwise/values/internal";
import { supersede } from "../frames/flights.ts";
import { isJump, type Jump } from "../frames/jump.ts";
import { registry } from "../frames/registry.ts";
import type { Outcome } from "./types.ts";

type ErrorClass<E> = abstract new (...args: never[]) => E;
type Handler = (error: unknown) => unknown;

/**
 * Runs `body`, and hands what it throws to `handler`, if it is of the given class and is no jump.
 * @ruby rescue
 * @example
 * rescue(() => JSON.parse("{"), SyntaxError, (error) => error.name); // => "SyntaxError"
 * breakable((brk) => rescue(() => brk(1), () => 2)); // => 1
 */
export function rescue<R, H>(body: () => R, handler: (error: unknown) => H): Outcome<R, H>;
export function rescue<R, E, H>(body: () => R, errorClass: ErrorClass<E>, handler: (error: E) => H): Outcome<R, H>;
export function rescue(body: () => unknown, ...rest: unknown[]): unknown {
  requireFunction("rescue", body);
  if (rest.length > 2)
    throw badArgument("rescue", "one error class (test for several in the handler)", rest.slice(0, -1));
  const errorClass = rest.length > 1 ? requireClass(rest[0]) : undefined;
  const handler = requireFunction("rescue", rest[errorClass ? 1 : 0] as Handler, "a handler");
  if (isObject(handler.prototype) && isInstance(Object.create(handler.prototype), Error)) {
    throw badArgument("rescue", "a handler after the error class", undefined);
  }

  const start = registry().clock;
  const recover = (thrown: unknown): unknown => {
    supersede(start, isJump(thrown) ? (thrown as Jump).flight : undefined);
    if (isJump(thrown) || (errorClass && !isInstance(thrown, errorClass))) throw thrown;
    return handler(thrown);
  };
  try {
    const result = body();
    return isThenable(result) ? Promise.resolve(result).catch(recover) : result;
  } catch (thrown) {
    return recover(thrown);
  }
}

function requireClass(value: unknown): ErrorClass<unknown> {
  if (typeof value === "function" && isObject(value.prototype)) return value as ErrorClass<unknown>;
  throw badArgument("rescue", "an error class", value);
}
