import { from } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import fc from "fast-check";
import { expect, test } from "vitest";
import { boom, forbidUnhandled, probe } from "./support.ts";

forbidUnhandled();

const byKey = (a, b) => a.key - b.key;
const plain = (result) => result?.toArray?.() ?? result;

test("a comparator may return promises, always or sometimes, and equals keep their order", async () => {
  const property = fc.asyncProperty(
    fc.array(fc.nat(4), { maxLength: 40, size: "max" }),
    fc.nat(7),
    fc.nat(2),
    async (keys, count, mode) => {
      const values = keys.map((key, at) => ({ key, at }));
      const comparator = (a, b) => (a.at % 2 < mode ? Promise.resolve(byKey(a, b)) : byKey(a, b));
      for (const [name, ...args] of [["sort"], ["min"], ["max"], ["minmax"], ["min", count], ["max", count]]) {
        expect(plain(await fromAsync(values)[name](...args, comparator))).toEqual(
          plain(from(values)[name](...args, byKey)),
        );
      }
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 200 });
});

test("a comparator that fails closes the source", async () => {
  const source = probe();
  await expect(fromAsync(source).min(2, () => Promise.reject(boom))).rejects.toBe(boom);
  expect(source.closes).toBe(1);
});

test("a comparator must give a number", async () => {
  await expect(fromAsync([1, 2]).sort(async () => "less")).rejects.toThrow(/^sort: .*"less"/);
});
