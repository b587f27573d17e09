import { refuseAsync, requireFunction } from "@blockwise/values/internal";

/**
 * The least positive integer that passes every predicate; the search goes on until there is one.
 * @example
 * detectInt((n) => n % 6 === 0, (n) => n % 10 === 0); // => 30
 */
export function detectInt(...predicates: ((n: number) => unknown)[]): number {
  for (const predicate of predicates) requireFunction("detectInt", refuseAsync("detectInt", predicate), "a predicate");
  let n = 1;
  while (!predicates.every((predicate) => predicate(n))) n++;
  return n;
}
