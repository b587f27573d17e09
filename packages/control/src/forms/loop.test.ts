import { loop, loopWhile, StopIteration } from "@blockwise/control";
import { expect, test } from "vitest";
import { Boom, raise } from "../../test/support.ts";

test("loop ends on brk or StopIteration, and on nothing else", async () => {
  class Done extends StopIteration {}
  let n = 0;
  expect(loop((brk) => ++n === 3 && brk(n))).toBe(3);
  expect(loop(() => raise(new Done("done", 4)))).toBe(4);
  expect(await loop(async () => raise(new StopIteration(undefined, 5)))).toBe(5);
  expect(() => loop(() => raise())).toThrow(Boom);
  expect(new StopIteration()).toMatchObject({ name: "StopIteration", message: "iteration reached an end" });
});

test("an async loop does not grow the stack, whichever turns return promises", async () => {
  let n = 0;
  expect(await loop((brk) => (++n === 1e5 ? brk(n) : n % 3 === 2 && Promise.resolve()))).toBe(1e5);
});

test("loopWhile asks before each turn, and lets StopIteration pass as Ruby's while does", () => {
  let left = 3;
  const seen = [];
  expect(
    loopWhile(
      () => left,
      () => seen.push(left--),
    ),
  ).toBeUndefined();
  expect(seen).toEqual([3, 2, 1]);
  expect(
    loopWhile(
      () => true,
      (brk) => brk(1),
    ),
  ).toBe(1);
  expect(() =>
    loopWhile(
      () => true,
      () => raise(new StopIteration()),
    ),
  ).toThrow(StopIteration);
});

test("loopWhile gives a promise for an async condition or body, even a body that never runs", async () => {
  let n = 0;
  await expect(
    loopWhile(
      async () => n < 1e5,
      () => n++,
    ),
  ).resolves.toBeUndefined();
  await expect(
    loopWhile(
      () => true,
      async (brk) => brk(n),
    ),
  ).resolves.toBe(1e5);
  await expect(
    loopWhile(
      () => false,
      async () => raise(),
    ),
  ).resolves.toBeUndefined();
});

test("bad arguments are named", () => {
  expect(() => loop()).toThrow("loop: expected a block, got nil");
  expect(() => loopWhile(true, () => {})).toThrow("loopWhile: expected a function as the condition, got true");
});
