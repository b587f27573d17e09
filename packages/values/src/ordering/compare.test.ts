import { ArgumentError, compare } from "@blockwise/values";
import { expect, test } from "vitest";
import { Box, cycle, nest, Point } from "../../test/support.ts";

const version = (n) => ({ n, compareTo: (other) => (n - other.n) * 10 });
const wrap = (inner) => [inner];

test.each([
  ["a bigint and a float", 2n, 2.5],
  ["a float and a bigint just above", 2 ** 53, 2n ** 53n + 1n],
  ["infinities", Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY],
  ["code points", "\uff5e", "😀"],
  ["dates", new Date(1), new Date(2)],
  ["compareTo", version(1), version(2)],
  ["compareTo within arrays and keys", [new Box(version(1))], [new Box(version(2))]],
  ["keys", new Point(1, 2), new Point(1, 3)],
  ["a key and an array", new Box([1]), [1, 0]],
  ["arrays that tie on nil", [undefined, 1], [null, 2]],
  ["100,000 levels", nest(wrap, 1), nest(wrap, 2)],
  ["shared parts", [nest((x) => [x, x], 0, 200), 1], [nest((x) => [x, x], 0, 200), 2]],
])("orders %s", (_, less, more) => {
  expect([compare(less, more), compare(more, less), compare(less, less)]).toEqual([-1, 1, 0]);
});

test("ties", () => {
  expect([compare(0, -0), compare(1, 1n), compare(cycle(1), cycle(1))]).toEqual([0, 0, 0]);
});

test("compareTo wins over the key", () => {
  const backwards = (n) => Object.assign(new Box(n), { compareTo: (other) => other.held - n });
  expect(compare(backwards(1), backwards(2))).toBe(1);
});

test.each([
  [1, "a", 'comparison of 1 with "a" failed'],
  [Number.NaN, 1, "comparison of NaN with 1 failed"],
  [undefined, undefined, "comparison of nil with nil failed"],
  [true, false, "comparison of true with false failed"],
  [{}, {}, "comparison of {} with {} failed"],
  [new Date(Number.NaN), new Date(0), `comparison of Invalid Date with ${new Date(0)} failed`],
  [[1, "a"], [1, 2], 'comparison of [1, "a"] with [1, 2] failed at "a" and 2'],
  [[Number.NaN], [Number.NaN], "at NaN and NaN"],
  [version(1), 5, "with 5 failed"],
])("refuses %o and %o", (a, b, message) => {
  expect(() => compare(a, b)).toThrow(ArgumentError);
  expect(() => compare(a, b)).toThrow(message);
});
