import type { Enumerator } from "@blockwise/enumerator";
import type { Tuple } from "@blockwise/values/internal";
import { binomial } from "./counts.ts";
import { odometer } from "./odometer.ts";
import { type Scheme, selections } from "./selections.ts";

const DISTINCT: Scheme = {
  name: "combination",
  rubyName: "combination",
  count: binomial,
  first: (n, k) => odometer(k, { last: (at) => n - k + at, restart: (left) => left + 1 }),
};

const REPEATED: Scheme = {
  name: "repeatedCombination",
  rubyName: "repeated_combination",
  count: (n, k) => (k === 0 ? 1 : binomial(n + k - 1, k)),
  first: (n, k) => odometer(k, { last: () => n - 1, restart: (left) => left }),
};

/**
 * Every way to choose `k` of the elements, regardless of order.
 * @ruby combination
 * @example
 * combination([1, 2, 3], 2).toArray(); // => [[1, 2], [1, 3], [2, 3]]
 * combination(range(1, 49), 6).size; // => 13983816
 */
export function combination<T, K extends number = number>(source: Iterable<T>, k: K): Enumerator<Tuple<T, K>>;
export function combination<T>(source: Iterable<T>, k: number, block?: unknown): Enumerator<T[]> {
  return selections(DISTINCT, source, k, block);
}

/**
 * Every way to choose `k` of the elements, regardless of order, when each may be chosen again.
 * @ruby repeated_combination
 * @example
 * repeatedCombination([1, 2], 2).toArray(); // => [[1, 1], [1, 2], [2, 2]]
 */
export function repeatedCombination<T, K extends number = number>(source: Iterable<T>, k: K): Enumerator<Tuple<T, K>>;
export function repeatedCombination<T>(source: Iterable<T>, k: number, block?: unknown): Enumerator<T[]> {
  return selections(REPEATED, source, k, block);
}
