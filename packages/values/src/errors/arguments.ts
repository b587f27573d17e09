import { type AnyFunction, isNil, isPlainObject, tagOf } from "../guards.ts";
import { brief } from "../text/brief.ts";
import { ArgumentError } from "./argument-error.ts";

export function badArgument(method: string, wanted: string, got: unknown): ArgumentError {
  return new ArgumentError(expected(method, wanted, got));
}

/** For where Ruby raises a TypeError. */
export function badType(method: string, wanted: string, got: unknown): TypeError {
  return new TypeError(expected(method, wanted, got));
}

function expected(method: string, wanted: string, got: unknown): string {
  return `${method}: expected ${wanted}, got ${brief(got)}`;
}

/** `T` if it is known to be callable or is a union with a callable member; otherwise, as for `unknown`, any function. */
type Callable<T> = [Extract<T, AnyFunction>] extends [never] ? T & AnyFunction : Extract<T, AnyFunction>;

export function requireFunction<T extends AnyFunction>(method: string, value: T | undefined, what?: string): T;
export function requireFunction<T>(method: string, value: T, what?: string): Callable<T>;
export function requireFunction(method: string, value: unknown, what = "a block"): unknown {
  if (typeof value === "function") return value;
  throw badArgument(method, what, value);
}

/** A promise is truthy, so an `async` function would pass every value. Any other predicate or pattern is returned. */
export function refuseAsync<T>(method: string, predicate: T): T {
  if (typeof predicate !== "function" || tagOf(predicate) !== "AsyncFunction") return predicate;
  throw new TypeError(`${method}: cannot await an async predicate; use fromAsync(values) and its methods`);
}

export function requireInteger(method: string, value: unknown): number {
  if (Number.isInteger(value)) return value as number;
  throw badArgument(method, "an integer", value);
}

export function requireCount(method: string, value: unknown, least = 0): number {
  if (Number.isInteger(value) && (value as number) >= least) return value as number;
  throw badArgument(method, `an integer of at least ${least}`, value);
}

/** A count, or `Infinity` for no limit. */
export function requireLimit(method: string, value: unknown, least?: number): number {
  return value === Infinity ? value : requireCount(method, value, least);
}

/** Refuses a misspelt option, which would otherwise be ignored without a word. */
export function requireOptions<Options extends object>(
  method: string,
  options: Options | undefined,
  ...names: (keyof Options)[]
): Partial<Options> {
  if (isNil(options)) return {};
  if (isPlainObject(options) && Object.keys(options).every((key) => names.includes(key as never))) return options;
  throw badArgument(method, `{ ${names.join(", ")} } as its options`, options);
}
