import { expect, test } from "vitest";
import { startRuby } from "./index.ts";

const ruby = await startRuby();

test("is Ruby 4.0, with fibers", () => {
  expect(ruby.value("RUBY_VERSION")).toMatch(/^4\.0\./);
  expect(ruby.value("(1..).each.next")).toBe(1);
});

test("reports what a program raises", () => {
  expect(ruby.ask("raise KeyError, 'é'")).toEqual({ error: "KeyError", message: "é" });
  expect(() => ruby.value("1 / 0")).toThrow("ZeroDivisionError");
});

test("keeps methods between programs, and locals apart", () => {
  ruby.define("def twice(x) = x * 2; local = 1");
  expect(ruby.value("[twice(2), defined?(local)]")).toEqual([4, null]);
});
