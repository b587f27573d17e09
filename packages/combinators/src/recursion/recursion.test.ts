import { fix, memoize, trampoline } from "@blockwise/combinators";
import { ArgumentError } from "@blockwise/values";
import fc from "fast-check";
import { expect, test, vi } from "vitest";

test("fix ties the knot, through memoize too", () => {
  expect(fix((self, a, b) => (b ? self(b, a % b) : a))(12, 18)).toBe(6);
  expect(fix(memoize((self, n) => (n < 2 ? n : self(n - 1) + self(n - 2))))(70)).toBe(190392490709135);
});

test("trampoline runs mutual recursion in constant stack", () => {
  const isEven = (n) => n === 0 || (() => isOdd(n - 1));
  const isOdd = (n) => n !== 0 && (() => isEven(n - 1));
  expect(trampoline(isEven)(1_000_001)).toBe(false);
});

test("memoize keys by all its arguments, with eql, and remembers undefined", () => {
  const fn = vi.fn();
  const remembered = memoize(fn);
  const distinct = () => [[], [undefined], [1], ["1"], [[1]], [1, 2], [[1, 2]], [{ a: [1] }], [Number.NaN]];
  for (const args of [...distinct(), ...distinct()]) remembered(...args);
  expect(fn.mock.calls).toEqual(distinct());
});

test("with max it keeps the most recently used", () => {
  fc.assert(
    fc.property(fc.nat(4), fc.array(fc.nat(6), { maxLength: 40, size: "max" }), (max, keys) => {
      let calls = 0;
      const remembered = memoize(([n]) => ++calls && n, { max });
      let kept = [];
      for (const key of keys) {
        const expected = calls + (kept.includes(key) ? 0 : 1);
        expect([remembered([key]), calls]).toEqual([key, expected]);
        kept = [key, ...kept.filter((other) => other !== key)].slice(0, max);
      }
    }),
    { seed: 3 },
  );
});

test("an argument that is changed later does not lift the bound", () => {
  const fn = vi.fn();
  const remembered = memoize(fn, { max: 1 });
  const key = [1];
  remembered(key);
  key[0] = 2;
  remembered(3);
  key[0] = 1;
  remembered([1]);
  expect(fn).toHaveBeenCalledTimes(3);
});

test("errors and rejections are not remembered; a pending promise is shared", async () => {
  const fn = vi
    .fn()
    .mockImplementationOnce(() => JSON.parse(""))
    .mockRejectedValueOnce(new Error("down"))
    .mockResolvedValue("up");
  const remembered = memoize(fn);
  expect(remembered).toThrow(SyntaxError);
  const pending = remembered();
  expect(remembered()).toBe(pending);
  await expect(pending).rejects.toThrow("down");
  expect([await remembered(), await remembered(), fn.mock.calls.length]).toEqual(["up", "up", 3]);
});

test("bad input is refused", () => {
  for (const call of [
    fix,
    trampoline,
    memoize,
    () => memoize(Number, { max: -1 }),
    () => memoize(Number, { size: 1 }),
  ]) {
    expect(call).toThrow(ArgumentError);
  }
});
