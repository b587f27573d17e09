import { allOf, anyOf, flow, noneOf, not, partial, partialRight, pipe, tap } from "@blockwise/combinators";
import { range } from "@blockwise/enumerator";
import { ArgumentError } from "@blockwise/values";
import { expect, test } from "vitest";

function list(...args) {
  return [this?.name, ...args];
}

test("partial and partialRight fix arguments, and pass this on", () => {
  const object = { name: "o", left: partial(list, 1, 2), right: partialRight(list, 1, 2) };
  expect([object.left(3), object.right(3), object.left()]).toEqual([
    ["o", 1, 2, 3],
    ["o", 3, 1, 2],
    ["o", 1, 2],
  ]);
});

test("flow and pipe go left to right, one value at a time", () => {
  expect(
    flow(
      (a, b) => a - b,
      (...args) => args,
    )(3, 1),
  ).toEqual([2]);
  expect(pipe("10", Number.parseInt, (n) => n + 1)).toBe(11);
  expect([flow()(1), pipe(1)]).toEqual([1, 1]);
});

test("tap returns the value, whatever the block returns", () => {
  const seen = [];
  expect([tap(4, (n) => seen.push(n)), seen]).toEqual([4, [4]]);
});

test("patterns combine, stop early, and keep no state", () => {
  const values = [1, 4, "4", "a", null];
  expect(values.filter(allOf(Number, range(2, 5)))).toEqual([4]);
  expect(values.filter(anyOf(/./g, undefined))).toEqual(["4", "a", null]);
  expect(values.filter(noneOf(String, 1))).toEqual([4, null]);
  expect(values.filter(not(allOf(String, (text) => text.length > 0)))).toEqual([1, 4, null]);
  expect([allOf()(1), anyOf()(1), noneOf()(1)]).toEqual([true, false, true]);
});

test("anything but a function is refused before a step runs", () => {
  const never = () => expect.unreachable("ran");
  for (const call of [
    () => partial(1),
    () => partialRight(),
    () => flow(never, 2),
    () => pipe(1, never, 2),
    () => tap(1),
  ]) {
    expect(call).toThrow(ArgumentError);
  }
});
