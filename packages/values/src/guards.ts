export type Nil = null | undefined;

/** Any function, whatever it takes. */
export type AnyFunction = (...args: never[]) => unknown;

export function isNil(value: unknown): value is Nil {
  return value === undefined || value === null;
}

/** Ruby's truthiness: `0` and `""` pass. */
export function isPresent<T>(value: T): value is Exclude<T, Nil | false> {
  return value !== undefined && value !== null && value !== false;
}

/** Whether `value` can have properties of its own, as objects and functions can. */
export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** An object literal, from this realm or another, or an object that inherits nothing. */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  if (prototype instanceof Object) return false;
  if (Object.getPrototypeOf(prototype) === null && prototype.constructor?.name === "Object") return true;
  // Query-string parsers and database drivers make their records over an empty prototype, for speed.
  return !("constructor" in prototype) && Reflect.ownKeys(prototype).length === 0 && isPlainObject(prototype);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as PromiseLike<unknown>).then === "function";
}

/** What a built-in says that it is, such as "Generator" or "AsyncFunction"; empty for most values. */
export function tagOf(value: unknown): string {
  return String((value as Record<symbol, unknown> | Nil)?.[Symbol.toStringTag] ?? "");
}
