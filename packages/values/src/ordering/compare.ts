import { contentOf, kindOf } from "../equality/content.ts";
import { eql } from "../equality/eql.ts";
import { PairSet } from "../equality/pair-set.ts";
import { ArgumentError } from "../errors/argument-error.ts";
import { isObject } from "../guards.ts";
import { brief } from "../text/brief.ts";
import { comparePrimitives } from "./compare-primitives.ts";
import { compareStrings, type Order } from "./compare-strings.ts";

/** Two arrays that are equal before `index`. */
interface Arrays {
  readonly as: readonly unknown[];
  readonly bs: readonly unknown[];
  index: number;
}

/**
 * Orders two numbers, strings, arrays, dates or objects with `compareTo`, as -1, 0 or 1.
 * @ruby <=>
 * @example
 * compare([1, 2], [1, 10]); // => -1
 * compare(1, "a"); // throws ArgumentError
 */
export function compare(a: unknown, b: unknown): -1 | 0 | 1 {
  if (typeof a === "number" && typeof b === "number") {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a === b) return 0;
  }
  return typeof a === "string" && typeof b === "string" ? compareStrings(a, b) : compareOthers(a, b);
}

/** Apart from `compare`, which is then small enough to be inlined. */
function compareOthers(a: unknown, b: unknown): Order {
  const outcome = compareOutside(a, b);
  if (outcome === undefined) throw new ArgumentError(failure(a, b));
  return typeof outcome === "number" ? outcome : compareArrays(outcome, a, b);
}

/** The order of two values; or the arrays whose elements decide it; or `undefined` if they have none. */
function compareOutside(left: unknown, right: unknown): Order | Arrays | undefined {
  if (!isObject(left) && !isObject(right)) return comparePrimitives(left, right);
  if (isComparable(left)) return comparePrimitives(left.compareTo(right), 0);
  const a = contentOf(left);
  const b = contentOf(right);
  if (Array.isArray(a) && Array.isArray(b)) return { as: a, bs: b, index: 0 };
  if (isDate(a) && isDate(b)) return comparePrimitives(a.getTime(), b.getTime());
  return isComparable(a) ? comparePrimitives(a.compareTo(b), 0) : comparePrimitives(a, b);
}

function isDate(value: unknown): value is Date {
  return value instanceof Date || kindOf(value) === "Date";
}

// Not `hasMethod`, whose one look-up serves every name and so is never cached.
function isComparable(value: unknown): value is { compareTo(other: unknown): unknown } {
  return isObject(value) && typeof (value as { compareTo?: unknown }).compareTo === "function";
}

/** Keeps its own stack, so that any depth will do. A pair met again is a tie, which ends cycles. */
function compareArrays(outermost: Arrays, left: unknown, right: unknown): Order {
  let nested: { readonly parents: Arrays[]; readonly met: PairSet } | undefined;
  for (let arrays: Arrays | undefined = outermost; arrays; ) {
    const { as, bs }: Arrays = arrays;
    const index: number = arrays.index++;
    if (index >= as.length || index >= bs.length) {
      if (as.length !== bs.length) return as.length < bs.length ? -1 : 1;
      arrays = nested?.parents.pop();
      continue;
    }
    const a = as[index];
    const b = bs[index];
    const outcome = compareOutside(a, b);
    if (outcome === undefined) {
      // As in Ruby, equal elements tie even if they have no order: [nil, 1] comes before [nil, 2].
      if (Number.isNaN(a) || !eql(a, b))
        throw new ArgumentError(`${failure(left, right)} at ${brief(a)} and ${brief(b)}`);
    } else if (typeof outcome === "object") {
      nested ??= { parents: [], met: new PairSet() };
      if (!nested.met.add(a, b)) continue;
      nested.parents.push(arrays);
      arrays = outcome;
    } else if (outcome !== 0) {
      return outcome;
    }
  }
  return 0;
}

function failure(a: unknown, b: unknown): string {
  return `comparison of ${brief(a)} with ${brief(b)} failed`;
}
