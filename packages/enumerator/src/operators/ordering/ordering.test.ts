import { from, range } from "@blockwise/enumerator";
import fc from "fast-check";
import { expect, test } from "vitest";

const keyOf = ([key]) => key;
const KEYS = [fc.integer({ min: 0, max: 5 }), fc.double({ noNaN: true }), fc.constantFrom("a", "b", "ab", "")];

test.each(KEYS)("sorting and the counted forms are stable (%#)", (key) => {
  const rows = fc.array(key, { maxLength: 80, size: "max" }).map((keys) => keys.map((each, index) => [each, index]));
  const order = ([a], [b]) => (a < b ? -1 : a > b ? 1 : 0);
  fc.assert(
    fc.property(rows, fc.nat(9), (values, count) => {
      const [up, down] = [values.toSorted(order), values.toSorted((a, b) => order(b, a))];
      expect(from(values).sortBy(keyOf).toArray()).toEqual(up);
      expect(from(values).sort(order).toArray()).toEqual(up);
      expect(from(values).minBy(count, keyOf).toArray()).toEqual(up.slice(0, count));
      expect(from(values).maxBy(count, keyOf).toArray()).toEqual(down.slice(0, count));
      expect(from(values).max(count, order).toArray()).toEqual(down.slice(0, count));
    }),
    { seed: 1 },
  );
});

test("the greatest few cost O(n log k) comparisons, even in the worst order", () => {
  let comparisons = 0;
  const greatest = range(1, 20_000)
    .lazy()
    .max(8, (a, b) => {
      comparisons++;
      return a - b;
    });
  expect(greatest.first()).toBe(20_000);
  expect(comparisons).toBeLessThan(20_000 * 10);
});
