import { ArgumentError, compare, equalityTester, matches, type Pattern, ValueMap, ValueSet } from "@blockwise/values";
import type { Matched } from "@blockwise/values/internal";
import { expect, expectTypeOf, test } from "vitest";

test("the collections are a Map and a Set", () => {
  const map = new ValueMap([[[1, 2], "a"]]);
  expectTypeOf(map).toExtend<Map<number[], string>>();
  expectTypeOf(map.get([1, 2])).toEqualTypeOf<string | undefined>();
  expectTypeOf(new ValueSet(["a"])).toExtend<Set<string>>();
  // @ts-expect-error: the values are strings
  map.set([1], 1);
  class Counts extends ValueMap<string, number> {}
  expectTypeOf(new Counts().get("a")).toEqualTypeOf<number | undefined>();
});

test("instanceof narrows", () => {
  const thrown: unknown = undefined;
  if (thrown instanceof ArgumentError) expectTypeOf(thrown.message).toBeString();
});

test("compare gives an order", () => {
  expectTypeOf(compare(1, 2)).toEqualTypeOf<-1 | 0 | 1>();
});

test("a predicate takes its type from the value", () => {
  matches((n) => expectTypeOf(n).toBeNumber(), 1);
  expectTypeOf([Number, BigInt, Date, /a/, new Set([1]), 1]).toExtend<Pattern<number>[]>();
  // @ts-expect-error: no number equals a string
  const _: Pattern<number> = "a";
});

test("patterns narrow", () => {
  type Mixed = string | 1 | Date | number[] | undefined;
  expectTypeOf<Matched<Mixed, NumberConstructor>>().toEqualTypeOf<1>();
  expectTypeOf<Matched<Mixed, RegExp>>().toEqualTypeOf<string>();
  expectTypeOf<Matched<Mixed, DateConstructor>>().toEqualTypeOf<Date>();
  expectTypeOf<Matched<Mixed, ArrayConstructor>>().toEqualTypeOf<number[]>();
  expectTypeOf<Matched<unknown, BigIntConstructor>>().toEqualTypeOf<bigint>();
  expectTypeOf<Matched<Mixed, (x: Mixed) => x is "a">>().toEqualTypeOf<"a">();
  expectTypeOf<Matched<Mixed, (x: Mixed) => boolean>>().toEqualTypeOf<Mixed>();
});

test("equalityTester is a tester", () => {
  expect.addEqualityTesters([equalityTester]);
});
