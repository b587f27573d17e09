import { requireFunction } from "@blockwise/values/internal";

/**
 * Makes a recursive function of one that is handed itself as its first argument.
 * @example
 * const factorial = fix<[number], number>((self, n) => (n === 0 ? 1 : n * self(n - 1)));
 * factorial(5); // => 120
 */
export function fix<A extends unknown[], R>(body: (self: (...args: A) => R, ...args: A) => R): (...args: A) => R {
  requireFunction("fix", body, "a function");
  const self = (...args: A): R => body(self, ...args);
  return self;
}
