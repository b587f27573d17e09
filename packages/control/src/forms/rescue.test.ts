import { breakable, rescue } from "@blockwise/control";
import { Jump } from "@blockwise/control/internal";
import { expect, test } from "vitest";
import { Boom, caught, raise } from "../../test/support.ts";

const name = (error) => error.name;

test("handles what its class matches, or anything without one", async () => {
  expect([rescue(() => 1, name), rescue(raise, name), rescue(raise, Error, name)]).toEqual([1, "Boom", "Boom"]);
  expect(rescue(() => raise("text"), String)).toBe("text");
  expect(() => rescue(raise, TypeError, name)).toThrow(Boom);
  expect(await rescue(async () => raise(), Boom, name)).toBe("Boom");
  await expect(rescue(async () => raise(), TypeError, name)).rejects.toThrow(Boom);
});

test("lets jumps through, whatever the class", async () => {
  expect(breakable((brk) => rescue(() => brk(1), Object, name))).toBe(1);
  expect(await breakable((brk) => rescue(async () => brk(2), name))).toBe(2);
  const jump = new Jump();
  expect(caught(() => breakable(() => rescue(() => raise(jump), name)))).toBe(jump);
});

test("bad arguments fail before the body runs", () => {
  expect(() => rescue(raise)).toThrow("rescue: expected a handler, got nil");
  expect(() => rescue(raise, Boom)).toThrow("rescue: expected a handler after the error class, got nil");
  expect(() => rescue(raise, "Boom", name)).toThrow('rescue: expected an error class, got "Boom"');
  expect(() => rescue(raise, TypeError, Boom, name)).toThrow("rescue: expected one error class (test for several");
});
