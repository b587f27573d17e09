import { breakable, LocalJumpError, returnable } from "@blockwise/control";
import { expect, test } from "vitest";
import { caught, turns } from "../../test/support.ts";

test.each([
  ["break", breakable],
  ["return", returnable],
])("a %s leaves its own frame, and only while that lives", async (reason, form) => {
  expect(form((outer) => [form(() => outer(1))])).toBe(1);
  expect(await form((exit) => turns().then(() => exit(2)))).toBe(2);
  for (const late of [form((exit) => exit), await form(async (exit) => exit)]) {
    const error = caught(() => late(4));
    expect(error).toBeInstanceOf(LocalJumpError);
    expect(error).toMatchObject({ name: "LocalJumpError", reason, exitValue: 4 });
  }
  expect(() => form(1)).toThrow("able: expected a block, got 1");
});
