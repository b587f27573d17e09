import { eqlKey, equalityTester, ValueMap, ValueSet } from "@blockwise/values";
import { brand, inspectsAsKey } from "@blockwise/values/internal";
import { expect, test } from "vitest";

expect.addEqualityTesters([equalityTester]);

// What the enumerator's classes offer to this package, which cannot import them.
class List {
  constructor(readonly items) {}
  [eqlKey]() {
    return this.items;
  }
  get [inspectsAsKey]() {
    return true;
  }
}
const Enumerator = brand(
  class {
    [Symbol.iterator]() {
      expect.unreachable();
    }
  },
  "Enumerator",
);
class Range extends Enumerator {
  constructor(readonly begin) {
    super();
  }
  [eqlKey]() {
    return [Range, this.begin];
  }
}

test("a List equals an array, and a ValueMap a Map, at any depth and with matchers", () => {
  const actual = { rows: new ValueMap([[[1], new List([new ValueSet([2]), 3])]]) };
  const expected = (last) => ({ rows: new Map([[[1], [new Set([2]), last]]]) });
  expect(actual).toEqual(expected(expect.any(Number)));
  expect(expected(3)).toStrictEqual(actual);
  expect(actual).toEqual(expect.objectContaining(expected(3)));
  expect(actual).not.toEqual(expected(4));
  for (const other of [[], [1, 1], new Set([1]), { 0: 1 }, null]) expect(new List([1])).not.toEqual(other);
});

test("elements are compared as strictly as the matcher asks", () => {
  expect(new List([{ a: undefined }])).toEqual([{}]);
  expect(new List([{ a: undefined }])).not.toStrictEqual([{}]);
  expect(new List([{ a: 1, b: 2 }])).toMatchObject([{ a: 1 }]);
});

test("a cycle through a collection ends", () => {
  const [list, array] = [new List([]), []];
  list.items.push(list);
  array.push(array);
  expect(list).toEqual(array);
});

test("an enumerator is never read", () => {
  expect([new Range(1)]).toEqual([new Range(1)]);
  expect(new Range(1)).toMatchObject({ begin: 1 });
  for (const other of [new Range(2), [1], { begin: 1 }]) expect(new Range(1)).not.toEqual(other);
  expect(new Enumerator()).not.toEqual(new Enumerator());
});
