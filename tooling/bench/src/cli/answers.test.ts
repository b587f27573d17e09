import { expect, test } from "vitest";
import { agree } from "./answers.ts";

test("answers agree in any order, and despite the rounding of long sums", () => {
  expect(agree("a\t0.3\nb\t2\n", "b\t2\na\t0.30000000000000004\n")).toBe(true);
  expect(agree("12\n", "12\n")).toBe(true);
});

test.each([
  ["a\t1\n", "a\t2\n"],
  ["a\t1\n", "b\t1\n"],
  ["a\t1\n", "a\t1\nb\t1\n"],
  ["", ""],
  ["oops\n", "oops\n"],
])("%j and %j do not agree", (one, other) => {
  expect(agree(one, other)).toBe(false);
});
