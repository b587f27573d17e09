import { type Enumerator, from } from "@blockwise/enumerator";
import { inspect } from "@blockwise/values";
import { badArgument, requireCount } from "@blockwise/values/internal";
import { enumerableOf } from "../inputs/source.ts";
import type { Choice } from "./odometer.ts";
import { shownAs } from "./shown-as.ts";

export const ALL: unique symbol = /* @__PURE__ */ Symbol("all");

/** One way of choosing `k` of `n` elements, in terms of their indexes. */
export interface Scheme {
  readonly name: string;
  readonly rubyName: string;
  count(n: number, k: number): number;
  /** Called only if there is a choice. */
  first(n: number, k: number): Choice;
}

/** Every selection of `k` elements under `scheme`; of all of them if `k` is `ALL`. */
export function selections<T>(
  scheme: Scheme,
  source: Iterable<T>,
  k: number | typeof ALL,
  block: unknown,
): Enumerator<T[]> {
  if (typeof block === "function") throw badArgument(scheme.name, "no block (give it to each)", block);
  const elements = enumerableOf(scheme.name, source);
  if (k !== ALL) requireCount(scheme.name, k);
  if (k !== 0 && elements.size === Infinity) throw badArgument(scheme.name, "a finite source", source);

  const lengthFor = (n: number): number => (k === ALL ? n : k);
  const size = (): number | undefined => {
    const n = k === 0 ? 0 : elements.size;
    return n === undefined ? undefined : scheme.count(n, lengthFor(n));
  };

  function* choose(): Generator<T[], Iterable<T>> {
    if (size() === 0) return source;
    // A copy for each run, so that a block may change the source. The empty selection needs no element.
    const pool = k === 0 ? [] : elements.toArray();
    const length = lengthFor(pool.length);
    if (scheme.count(pool.length, length) === 0) return source;
    const { indexes, advance } = scheme.first(pool.length, length);
    const chosen: T[] = [];
    for (let changed = 0; changed >= 0; changed = advance()) {
      for (let at = changed; at < length; at++) chosen[at] = pool[indexes[at] as number] as T;
      yield chosen.slice();
    }
    return source;
  }

  const call = k === ALL ? scheme.rubyName : `${scheme.rubyName}(${k})`;
  return shownAs(from(choose, { size }), () => `#<Enumerator: ${inspect(source)}:${call}>`);
}
