import { requireOptions } from "@blockwise/values/internal";
import type { Plan } from "../../engine/plan.ts";
import { planOf } from "../../sources/plan-of.ts";
import { requireSource } from "../../sources/plan-of-iterable.ts";
import { isEnumerable, PLAN } from "../../sources/protocol.ts";
import { requireSize, type Size } from "../../sources/size-option.ts";
import { Enumerator, enumeratorOver, viewedIn } from "../enumerator.ts";
import { sealed } from "../sealed.ts";

const SHORT = 128;

/** A plain object's entries; a type that no object has, for what has none that `from` would read. */
type Entries<O> = O extends PromiseLike<unknown> | AsyncIterable<unknown>
  ? "use fromAsync"
  : O extends (...args: never[]) => unknown
    ? never
    : O;

/**
 * An Enumerator over an iterable, a generator function, or the entries of a plain object.
 * @ruby each
 * @example
 * from(new Set([1, 2, 3])).sum(); // => 6
 * from({ tea: 2 }).first(); // => ["tea", 2]
 * from(function* () { for (let n = 1; ; n *= 2) yield n; }).first(4); // => [1, 2, 4, 8]
 */
export function from<T>(source: Iterable<T> | (() => Iterable<T>), options?: { readonly size?: Size }): Enumerator<T>;
export function from<O extends object>(object: O & Entries<O>): Enumerator<[string, O[Exclude<keyof O, symbol>]]>;
export function from(source: unknown, options?: { readonly size?: Size }): Enumerator<unknown> {
  return options === undefined && Array.isArray(source) ? new Enumerator(source) : fromOther(source, options);
}

function fromOther(source: unknown, options: { readonly size?: Size } | undefined): Enumerator<unknown> {
  const size = options && requireSize("from", requireOptions("from", options, "size").size);
  const plan =
    Array.isArray(source) || isEnumerable(source) ? (planOf(source, size) as Plan) : requireSource(source, size);
  // A string never changes, so a short one may as well be an array.
  if (typeof source === "string" && source.length < SHORT) return new Enumerator([...source], sealed(plan));
  // A view of a view would take longer to find its plan with every `from`.
  const isView = size === undefined && source instanceof Enumerator && PLAN in source && !viewedIn(source);
  return isView ? new Enumerator(undefined, source) : enumeratorOver(plan);
}
