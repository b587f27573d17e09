import { Enumerable, type Enumerator, from } from "@blockwise/enumerator";
import { inspect } from "@blockwise/values";
import { OpenIterators } from "../inputs/open-iterators.ts";
import { enumerableOf } from "../inputs/source.ts";
import { productOf } from "./counts.ts";
import { shownAs } from "./shown-as.ts";

type Tuple<Sources> = { -readonly [I in keyof Sources]: Sources[I] extends Iterable<infer T> ? T : never };

/**
 * Every tuple of one element from each source, the last source varying fastest.
 * @ruby product
 * @example
 * product([1, 2], ["a", "b"]).toArray(); // => [[1, "a"], [1, "b"], [2, "a"], [2, "b"]]
 * product(range(1), [true, false]).first(3); // => [[1, true], [1, false], [2, true]]
 */
export function product<Sources extends readonly Iterable<unknown>[]>(...sources: Sources): Enumerator<Tuple<Sources>> {
  const factors = sources.map((source) => enumerableOf("product", source));
  const size = (): number | undefined => productOf(factors.map((factor) => factor.size));
  const passes = (): Iterable<unknown>[] =>
    factors.map((factor, at) => {
      const source = sources[at] as Iterable<unknown>;
      if (Array.isArray(source)) return source;
      return at > 0 && isOneShot(source) ? recorded(factor) : factor;
    });
  const all: Enumerator<unknown> = from(() => tuples(size() === 0 ? [[]] : passes(), all), { size });
  rewindAlso(all, sources);
  return shownAs(all as Enumerator<Tuple<Sources>>, () => `#<Enumerator::Product: ${inspect(sources)}>`);
}

/** Has the enumerator's `rewind` go on to each source that has one. */
function rewindAlso(enumerator: Enumerator<unknown>, sources: readonly unknown[]): void {
  const rewindItself = enumerator.rewind;
  function rewind(this: Enumerator<unknown>): unknown {
    rewindItself.call(this);
    for (const source of sources as { rewind?: unknown }[]) if (typeof source.rewind === "function") source.rewind();
    return this;
  }
  Object.defineProperty(enumerator, "rewind", { value: rewind, configurable: true, writable: true });
}

/** Nested loops, as many as there are sources. */
function* tuples<R>(sources: readonly Iterable<unknown>[], result: R): Generator<unknown[], R> {
  const tuple: unknown[] = [];
  const last = sources.length - 1;
  if (last < 0) {
    yield tuple;
    return result;
  }
  const outer = new OpenIterators<unknown>();
  try {
    do {
      // An empty source leaves no tuple to find, however many elements the others have.
      while (outer.depth < last) {
        outer.open(sources[outer.depth] as Iterable<unknown>);
        if (!readInto(tuple, outer)) return result;
      }
      let isEmpty = true;
      for (const element of sources[last] as Iterable<unknown>) {
        isEmpty = false;
        tuple[last] = element;
        yield tuple.slice();
      }
      if (isEmpty) break;
      while (outer.depth > 0 && !readInto(tuple, outer));
    } while (outer.depth > 0);
    return result;
  } catch (error) {
    return outer.closeAndThrow(error);
  } finally {
    outer.close();
  }
}

/** Moves the innermost loop on, and tells whether it had another element. */
function readInto(tuple: unknown[], loops: OpenIterators<unknown>): boolean {
  const step = loops.next();
  if (!step.done) tuple[loops.depth - 1] = step.value;
  return !step.done;
}

/** An iterator, such as a generator object. An Enumerator has `next` too, but can be read again. */
function isOneShot(source: Iterable<unknown>): boolean {
  return "next" in Object(source) && !(source instanceof Enumerable);
}

/** Reads `source` as its first pass goes, and gives later passes the same elements. */
function recorded<T>(source: Iterable<T>): Iterable<T> {
  let record: T[] | undefined;
  return {
    *[Symbol.iterator]() {
      if (record) return yield* record;
      record = [];
      for (const element of source) {
        record.push(element);
        yield element;
      }
    },
  };
}
