import { LocalJumpError } from "@blockwise/control";
import { instanceEval, lambda, proc, yieldTo } from "@blockwise/proc";
import { ArgumentError } from "@blockwise/values";
import { expect, test } from "vitest";

test("instanceEval gives the object as this and as the argument", () => {
  expect(
    instanceEval("ab", function (self) {
      return [this.length, self];
    }),
  ).toEqual([2, "ab"]);
  expect(() => instanceEval({})).toThrow(ArgumentError);
});

test("yieldTo calls a block by the block's own rules", () => {
  expect(
    yieldTo(
      proc((a, b) => a + b),
      [1, 2],
    ),
  ).toBe(3);
  expect(() =>
    yieldTo(
      lambda((a, b) => a + b),
      [1, 2],
    ),
  ).toThrow(ArgumentError);
});

test("yieldTo without a block is a LocalJumpError", () => {
  expect(() => yieldTo(undefined)).toThrow(LocalJumpError);
  expect(() => yieldTo(null, 1)).toThrow("no block given (yield)");
  expect(() => yieldTo(3)).toThrow(ArgumentError);
});
