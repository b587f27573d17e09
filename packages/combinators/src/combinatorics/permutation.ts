import type { Enumerator } from "@blockwise/enumerator";
import type { Tuple } from "@blockwise/values/internal";
import { fallingFactorial, power } from "./counts.ts";
import { type Choice, odometer } from "./odometer.ts";
import { ALL, type Scheme, selections } from "./selections.ts";

const DISTINCT: Scheme = {
  name: "permutation",
  rubyName: "permutation",
  count: fallingFactorial,
  first: arrangements,
};

const REPEATED: Scheme = {
  name: "repeatedPermutation",
  rubyName: "repeated_permutation",
  count: power,
  first: (n, k) => odometer(k, { last: () => n - 1, restart: () => 0 }),
};

/**
 * Every ordering of `k` of the elements, or of all of them.
 * @ruby permutation
 * @example
 * permutation([1, 2, 3], 2).first(3); // => [[1, 2], [1, 3], [2, 1]]
 * permutation(range(1, 10)).size; // => 3628800
 */
export function permutation<T>(source: Iterable<T>, k?: number | null): Enumerator<T[]>;
export function permutation<T>(source: Iterable<T>, k?: number | null, block?: unknown): Enumerator<T[]> {
  return selections(DISTINCT, source, k ?? ALL, block);
}

/**
 * Every sequence of `k` of the elements, when each may be used again.
 * @ruby repeated_permutation
 * @example
 * repeatedPermutation([0, 1], 2).toArray(); // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 */
export function repeatedPermutation<T, K extends number = number>(source: Iterable<T>, k: K): Enumerator<Tuple<T, K>>;
export function repeatedPermutation<T>(source: Iterable<T>, k: number, block?: unknown): Enumerator<T[]> {
  return selections(REPEATED, source, k, block);
}

/** Every `k` distinct indexes below `n`, in dictionary order. */
function arrangements(n: number, k: number): Choice {
  // The first `k` are the arrangement. Those after the place being changed are always in ascending order.
  const indexes = Array.from({ length: n }, (_, index) => index);
  // For each place, where its next occupant waits.
  const upcoming = Array.from({ length: k }, (_, place) => place + 1);
  const advance = (): number => {
    for (let place = k - 1; place >= 0; place--) {
      const leaving = indexes[place] as number;
      const other = (upcoming[place] as number)++;
      if (other < n) {
        indexes[place] = indexes[other] as number;
        indexes[other] = leaving;
        return place;
      }
      // This place has had every occupant, and the largest is leaving.
      for (let at = place + 1; at < n; at++) indexes[at - 1] = indexes[at] as number;
      indexes[n - 1] = leaving;
      upcoming[place] = place + 1;
    }
    return -1;
  };
  return { indexes, advance };
}
