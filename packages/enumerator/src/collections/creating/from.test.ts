import { from, range } from "@blockwise/enumerator";
import { expect, test } from "vitest";

test.each([
  ["a Set", new Set([1, 2]), [1, 2], 2],
  ["a Map", new Map([["a", 1]]), [["a", 1]], 1],
  ["a string, by code point", "a😀", ["a", "😀"], 2],
  ["a typed array", Uint8Array.of(1, 2), [1, 2], 2],
  ["a plain object", { a: 1 }, [["a", 1]], 1],
  ["an object with no prototype", Object.assign(Object.create(null), { a: 1 }), [["a", 1]], 1],
  ["an array with holes", new Array(2), [undefined, undefined], 2],
  ["another Enumerable", range(1, 2).lazy(), [1, 2], 2],
  ["an iterable plain object", { [Symbol.iterator]: () => [1].values() }, [1], undefined],
])("reads %s, every time", (_, source, values, size) => {
  const e = from(source);
  expect([e.toArray(), [...e], e.size]).toEqual([values, values, size]);
});

test("a declared size is worked out when asked, and reads nothing", () => {
  let count = 1;
  const e = from(() => expect.unreachable(), { size: () => count });
  count = 5;
  expect(e.eachSlice(2).size).toBe(3);
});

test("sees an array grow while it is read", () => {
  const queue = [1];
  expect(
    from(queue)
      .lazy()
      .tapEach((n) => n < 3 && queue.push(n + 1))
      .toArray(),
  ).toEqual([1, 2, 3]);
});

test.each([
  ["a generator object", (generator) => generator],
  ["an iterable that hands out one iterator", (generator) => ({ [Symbol.iterator]: () => generator })],
  ["a function that returns one iterator", (generator) => () => generator],
])("refuses to read %s twice", (_, wrap) => {
  const e = from(wrap([1, 2].values()));
  expect(e.first()).toBe(1);
  expect(() => e.toArray()).toThrow(/only once/);
});

test("knows a one-shot source that comes again in another enumerator", () => {
  const once = [1].values();
  from(once).toArray();
  expect(() => range(1, 2).zip(once)).toThrow(/only once/);
  expect(() => from(() => once).toArray()).toThrow(/only once/);
  expect(() => from({ [Symbol.iterator]: () => once }).toArray()).toThrow(/only once/);
});

test.each([
  [undefined, /got nil/],
  [5, /got 5/],
  [new Date(0), /an iterable/],
  [Promise.resolve([]), /fromAsync/],
  [async function* () {}, /fromAsync/],
  [(async function* () {})(), /fromAsync/],
])("refuses %s at the call", (source, message) => {
  expect(() => from(source)).toThrow(message);
});

test("points a callback producer to enumerator", () => {
  expect(() => from(() => {}).toArray()).toThrow(/enumerator takes a callback/);
});
