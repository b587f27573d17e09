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
  const all = from(
    function* () {
      if (size() === 0) return;
      const passes = factors.map((factor, at) => {
        const source = sources[at] as Iterable<unknown>;
        if (Array.isArray(source)) return source;
        return at > 0 && isOneShot(source) ? recorded(factor) : factor;
      });
      yield* tuples(passes) as Generator<Tuple<Sources>>;
    },
    { size },
  );
  return shownAs(all, () => `#<Enumerator::Product: ${inspect(sources)}>`);
}

/** Nested loops, as many as there are sources. */
function* tuples(sources: readonly Iterable<unknown>[]): Generator<unknown[]> {
  const tuple: unknown[] = [];
  const loops = new OpenIterators<unknown>();
  try {
    for (;;) {
      while (loops.depth < sources.length) {
        loops.open(sources[loops.depth] as Iterable<unknown>);
        const first = loops.next();
        // An empty source leaves no tuple to find, however many elements the others have.
        if (first.done) return;
        tuple[loops.depth - 1] = first.value;
      }
      yield tuple.slice();
      for (;;) {
        if (loops.depth === 0) return;
        const step = loops.next();
        if (step.done) continue;
        tuple[loops.depth - 1] = step.value;
        break;
      }
    }
  } finally {
    loops.close();
  }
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
