import * as ours from "@blockwise/control";
import { ArgumentError } from "@blockwise/values";
import { expect, test, vi } from "vitest";
import { caught, raise, swallow } from "./support.ts";

vi.resetModules();
const theirs = await import("@blockwise/control");

test("jumps pass between two copies of the package", () => {
  expect(theirs.catchTag).not.toBe(ours.catchTag);
  expect(ours.catchTag("a", () => ours.rescue(() => theirs.throwTag("a", 1), String))).toBe(1);
  expect(() => ours.catchTag("a", () => swallow(() => theirs.throwTag("a")))).toThrow(theirs.LocalJumpError);
});

test("so do errors", () => {
  expect(ours.loop(() => raise(new theirs.StopIteration("end", 2)))).toBe(2);
  expect(caught(() => theirs.throwTag("a"))).toBeInstanceOf(ArgumentError);
});

test("the shared registry is not enumerable", () => {
  ours.catchTag(() => {});
  const slot = Object.getOwnPropertyDescriptor(globalThis, Symbol.for("blockwise.frames.2"));
  expect(slot.enumerable).toBe(false);
});
