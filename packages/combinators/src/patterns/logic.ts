import { matcher, type Nil, refuseAsync } from "@blockwise/values/internal";

/** Any pattern. Only a predicate, or the place where the result is used, says what `T` is. */
type Part<T> = ((value: T) => unknown) | object | string | number | bigint | boolean | symbol | Nil;

/**
 * A predicate for the values that match every pattern.
 * @example
 * from([1, 4, "4", 9]).grep(allOf(Number, range(2, 5))); // => [4]
 */
export function allOf<T = unknown>(...patterns: Part<T>[]): (value: T) => boolean {
  const tests = testsOf("allOf", patterns);
  return (value) => tests.every((test) => test(value));
}

/**
 * A predicate for the values that match at least one pattern.
 * @example
 * from(["ant", "bee", "cat"]).grep(anyOf(/^a/, "cat")); // => ["ant", "cat"]
 */
export function anyOf<T = unknown>(...patterns: Part<T>[]): (value: T) => boolean {
  const tests = testsOf("anyOf", patterns);
  return (value) => tests.some((test) => test(value));
}

/**
 * A predicate for the values that match no pattern.
 * @example
 * range(1, 6).grep(noneOf(1, range(3, 5))); // => [2, 6]
 */
export function noneOf<T = unknown>(...patterns: Part<T>[]): (value: T) => boolean {
  return not(anyOf(...patterns.map((pattern) => refuseAsync("noneOf", pattern))));
}

/**
 * A predicate for the values that do not match the pattern.
 * @example
 * ["a", "", "b"].filter(not("")); // => ["a", "b"]
 */
export function not<T = unknown>(pattern: Part<T>): (value: T) => boolean {
  const test = matcher(refuseAsync("not", pattern));
  return (value) => !test(value);
}

function testsOf(method: string, patterns: readonly unknown[]): ((value: unknown) => unknown)[] {
  return patterns.map((pattern) => matcher(refuseAsync(method, pattern)));
}
