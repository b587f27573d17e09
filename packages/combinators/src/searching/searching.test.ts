import { deleteIf, detectInt, findCycle, mapDetect } from "@blockwise/combinators";
import { breakable } from "@blockwise/control";
import { enumerator } from "@blockwise/enumerator";
import { ArgumentError } from "@blockwise/values";
import fc from "fast-check";
import { expect, test } from "vitest";
import { watched } from "../../test/watched.ts";

test("detectInt finds the least positive integer", () => {
  expect([
    detectInt(
      (n) => n % 4 === 0,
      (n) => n % 6 === 0,
    ),
    detectInt(),
  ]).toEqual([12, 1]);
});

test("mapDetect passes over nil and false only, and reads no further", () => {
  const log = [];
  expect(mapDetect(watched("s", [null, false, 0, 1], log), (x) => x)).toBe(0);
  expect(log.slice(-2)).toEqual(["read 0", "close s"]);
  expect(mapDetect([1], () => false)).toBeUndefined();
  let produced = 0;
  const endless = enumerator((y) => {
    for (;;) y.yield(++produced);
  });
  expect([mapDetect(endless, (n) => n > 2 && `${n}`), produced]).toEqual(["3", 3]);
});

test("deleteIf leaves the array whole, wherever the block leaves", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(9)), fc.nat(12), (numbers, stopAt) => {
      const array = [...numbers];
      let index = 0;
      breakable((brk) => expect(deleteIf(array, (n) => (index++ === stopAt ? brk() : n % 2))).toBe(array));
      expect(array).toEqual(numbers.filter((n, at) => at >= stopAt || n % 2 === 0));
    }),
    { seed: 3 },
  );
});

test("findCycle agrees with remembering every value", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(29), { minLength: 30, maxLength: 30 }), (table) => {
      const seen = [];
      let value = 0;
      for (; !seen.includes(value); value = table[value]) seen.push(value);
      const start = seen.indexOf(value);
      expect(findCycle([0], ([n]) => [table[n]])).toEqual({ start, length: seen.length - start });
    }),
    { seed: 3 },
  );
});

test.each([
  () => detectInt(2),
  () => mapDetect(1, Number),
  () => mapDetect([]),
  () => deleteIf("abc", Number),
  () => deleteIf(Object.seal([1, 0]), Number),
  () => deleteIf([]),
  () => findCycle(0),
])("bad input is refused: %#", (call) => {
  expect(call).toThrow(ArgumentError);
});
