import { ArgumentError, succ } from "@blockwise/values";
import { didYouMean, requireCount, requireFunction } from "@blockwise/values/internal";
import { expect, test } from "vitest";

test("an ArgumentError is an Error with its own name", () => {
  const error = new ArgumentError("no");
  expect([error instanceof Error, error.name, ArgumentError.name]).toEqual([true, "ArgumentError", "ArgumentError"]);
  expect(error.stack).toMatch(/^ArgumentError: no/);
});

test("a check names the method, what it wants and what it got", () => {
  expect(() => requireFunction("map", [1])).toThrow("map: expected a block, got [1]");
  expect(() => requireCount("eachSlice", 0, 1)).toThrow("eachSlice: expected an integer of at least 1, got 0");
  expect(() => succ(1)).toThrow("succ: expected a string, got 1");
  for (const bad of [-1, 1.5, "1", Number.NaN, undefined])
    expect(() => requireCount("take", bad)).toThrow(ArgumentError);
  expect([requireCount("take", 0), requireFunction("map", succ)]).toEqual([0, succ]);
});

test.each([
  ["each_slice", "eachSlice"],
  ["any?", "any"],
  ["sort_by!", "sortBy"],
  ["mpa", "map"],
  ["selct", "select"],
  ["include?", "includes"],
  ["banana", undefined],
  ["", undefined],
])("didYouMean(%j) is %s", (name, meant) => {
  expect(didYouMean(name, ["x", "sort", "sortBy", "eachSlice", "any", "map", "select", "includes"])).toBe(meant);
});
