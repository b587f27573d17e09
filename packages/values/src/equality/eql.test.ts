import { runInNewContext } from "node:vm";
import { eql, eqlKey, ValueMap, ValueSet } from "@blockwise/values";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Box, cycle, nest, Point, SEEDED, smallValue, spell } from "../../test/support.ts";

/** Equality and hashing must agree, so each case asks both. */
function expectEql(a, b, equal) {
  expect([eql(a, b), eql(b, a), new ValueSet([a]).has(b), new ValueSet([b]).has(a)]).toEqual(Array(4).fill(equal));
}

const symbol = Symbol("key");
const bare = (fields) => Object.assign(Object.create(null), fields);

test.each([
  ["NaN", [Number.NaN], [Number.NaN]],
  ["zeros", [0, 0, 0, 0], [-0, 0, 0, 0]],
  ["nils", { a: null }, { a: undefined }],
  ["a hole and nil", Array(1), [undefined]],
  ["keys in any order", { a: 1, b: [2] }, { b: [2], a: 1 }],
  ["no prototype", bare({ a: 1 }), { a: 1 }],
  ["another realm's literals", runInNewContext("({ a: [1] })"), { a: [1] }],
  ["sets in any order", new Set([[1], [2]]), new ValueSet([[2], [1]])],
  ["maps", new Map([[[1], { a: 1 }]]), new ValueMap([[[1], { a: 1 }]])],
  ["dates", new Date(5), new Date(5)],
  ["invalid dates", new Date(Number.NaN), new Date(Number.NaN)],
  ["typed arrays", Float64Array.of(0.5, Number.NaN), Float64Array.of(0.5, Number.NaN)],
  ["points", new Point(1, 2), new Point(1, 2)],
  ["an object and its key", new Box(new Box([1])), [1]],
  ["an object and a primitive key", new Box("a"), "a"],
  ["cycles", cycle(1), cycle(1)],
  ["a cycle unrolled", cycle(1), [1, [1, cycle(1)]]],
  ["sets of cycles", new Set([[cycle(1)], [cycle(2)]]), new Set([[cycle(2)], [cycle(1)]])],
])("equal: %s", (_, a, b) => expectEql(a, b, true));

test.each([
  ["a number and a string", [1], ["1"]],
  ["a number and a bigint", 1, 1n],
  ["a value and its array", 1, [1]],
  ["empty containers", [], {}],
  ["a missing key and a nil one", {}, { a: undefined }],
  ["different nil keys", { a: undefined }, { b: undefined }],
  ["symbol keys", { [symbol]: 1 }, { [symbol]: 2 }],
  ["symbols of one name", [Symbol("a")], [Symbol("a")]],
  ["instances", new URL("about:blank"), new URL("about:blank")],
  ["a map and an object", new Map([["a", 1]]), { a: 1 }],
  ["sets with repeats", new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  ["types of typed array", Int8Array.of(1), Uint8Array.of(1)],
  ["a date and its time", new Date(5), [5]],
  ["points", new Point(1, 2), new Point(2, 1)],
  ["cycles", cycle(1), [1, cycle(2)]],
  ["sets of cycles", new Set([[cycle(1)], [cycle(2)]]), new Set([[cycle(2)], [cycle(2)]])],
])("different: %s", (_, a, b) => expectEql(a, b, false));

test.each([
  ["arrays", (inner) => [inner]],
  ["objects", (inner) => ({ inner })],
  ["sets", (inner) => new Set([inner])],
  ["maps", (inner) => new Map([[inner, 1]])],
  ["opted-in objects", (inner) => new Box([inner])],
])("100,000 levels of %s", (_, wrap) => {
  const deep = nest(wrap);
  expect([new ValueSet([deep]).has(nest(wrap)), eql(deep, nest(wrap, 1))]).toEqual([true, false]);
});

test("shared parts are not walked once per path", () => {
  const doubled = (core) => nest((inner) => [inner, inner], core, 200);
  expectEql(doubled(0), doubled(0), true);
  expectEql(doubled(0), doubled(1), false);
});

test("a cycle through keys that are made afresh ends", () => {
  class Ring {
    [eqlKey]() {
      return [Ring, this];
    }
  }
  expectEql(new Ring(), new Ring(), true);
});

test("an object that is its own key equals only itself, and keys that never end are an error", () => {
  const [a, b] = [new Box(0), new Box(0)];
  [a.held, b.held] = [a, b];
  expectEql(a, b, false);
  [a.held, b.held] = [b, a];
  expect(() => eql(a, 1)).toThrow("eqlKey: the keys never end");
});

test("agrees with the model", () => {
  const agrees = (a, b) => expectEql(a, b, spell(a) === spell(b));
  fc.assert(fc.property(smallValue, smallValue, agrees), SEEDED);
  fc.assert(
    fc.property(fc.clone(smallValue, 2), ([a, b]) => expectEql(a, b, true)),
    SEEDED,
  );
});
