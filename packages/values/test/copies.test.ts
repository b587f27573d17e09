import * as ours from "@blockwise/values";
import { brand } from "@blockwise/values/internal";
import { expect, test, vi } from "vitest";

vi.resetModules();
const theirs = await import("@blockwise/values");

test.each([
  [ours.ArgumentError, theirs.ArgumentError],
  [ours.ValueMap, theirs.ValueMap],
  [ours.ValueSet, theirs.ValueSet],
])("instanceof holds across two copies of the package (%#)", (Ours, Theirs) => {
  expect(Theirs).not.toBe(Ours);
  expect(new Theirs()).toBeInstanceOf(Ours);
  for (const other of [new Error(), new Map(), new Set(), null, 1]) expect(other instanceof Ours).toBe(false);
});

test("a subclass matches only its own instances", () => {
  class Plain extends ours.ArgumentError {}
  const Branded = brand(class extends ours.ArgumentError {}, "Branded");
  const classes = [ours.ArgumentError, Plain, Branded];
  expect(classes.map((Made) => classes.map((Class) => new Made() instanceof Class))).toEqual([
    [true, false, false],
    [true, true, false],
    [true, false, true],
  ]);
});

test("collections pass between copies", () => {
  const map = new theirs.ValueMap([[{ a: 1 }, 1]]);
  expect(ours.eql(map, new ours.ValueMap(map))).toBe(true);
  expect(map.getOrInsertComputed({ a: 1 }, () => 2)).toBe(1);
  expect(ours.matches(new theirs.ValueSet([[1]]), [1])).toBe(true);
});
