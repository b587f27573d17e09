import { from } from "@blockwise/enumerator";
import { lambda, method, proc, sym } from "@blockwise/proc";
import { expectTypeOf, test } from "vitest";

const words = from(["a"]);

test("sym is typed by the enumerator method that it is given to", () => {
  expectTypeOf(words.map(sym("toUpperCase")).toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(words.lazy().map(sym("length")).first(1)).toEqualTypeOf<number[]>();
  expectTypeOf(words.flatMap(sym("split", "")).toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(words.sortBy(sym("length")).toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(words.select(sym("startsWith", "a")).toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(words.sort(sym("localeCompare")).toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(words.maxBy(sym("length"))).toEqualTypeOf<string | undefined>();
  expectTypeOf(words.sum(sym("length"))).toEqualTypeOf<number>();
  expectTypeOf(words.groupBy(sym("length")).toArray()).toEqualTypeOf<[number, string[]][]>();
  expectTypeOf(from([1]).inject(sym("+"))).toEqualTypeOf<number | undefined>();
  expectTypeOf(from([1]).inject(1, sym("*"))).toEqualTypeOf<number>();
  expectTypeOf(from([1]).reduce(sym("+"), 0)).toEqualTypeOf<number>();
  expectTypeOf(words.inject("", sym("concat"))).toEqualTypeOf<string>();
  // @ts-expect-error misspelt
  words.map(sym("toUppercase"));
  // @ts-expect-error misspelt
  words.sortBy(sym("lenght"));
  // @ts-expect-error misspelt
  words.select(sym("startWith", "a"));
  // @ts-expect-error strings do not multiply
  words.inject(sym("*"));
});

test("procs, lambdas, curried steps and methods are blocks", () => {
  const repeat = (text: string, count: number) => text.repeat(count);
  expectTypeOf(words.tally().map(proc(repeat)).toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(
    from([1])
      .eachCons(2)
      .map(proc((a: number, b: number) => b - a))
      .toArray(),
  ).toEqualTypeOf<number[]>();
  expectTypeOf(from([1]).map(lambda(repeat).curry()("a")).toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(words.map(lambda((word) => word.length)).toArray()).toEqualTypeOf<number[]>();
  expectTypeOf(words.select(method(new Set(["a"]), "has")).toArray()).toEqualTypeOf<string[]>();
  // @ts-expect-error a lambda does not spread
  words.tally().map(lambda(repeat));
});
