// What Array's methods promise beyond their results.
import { Enumerable, enumerator, enumFor, from, range, times } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import { afterEach, expect, test, vi } from "vitest";
import { boom, idleAfter, quiet } from "./async/support.ts";
import { liveMegabytes } from "./support/memory.ts";
import { strictSource } from "./support/strict-source.ts";

afterEach(() => vi.restoreAllMocks());

test.each([
  ["isEmpty", (e) => e.isEmpty(), 1],
  ["last(0)", (e) => e.last(0), 0],
  ["sample(0)", (e) => e.sample(0), 0],
  ["slice(1, 3)", (e) => e.slice(1, 3), 3],
  ["slice(3, 1)", (e) => e.slice(3, 1), 0],
  ["slice(-2, 1)", (e) => e.slice(-2, 1), 3],
  ["lazy slice(0, -2)", (e) => e.lazy().slice(0, -2).first(), 3],
  ["valuesAt(2, 0)", (e) => e.valuesAt(2, 0), 3],
  ["lazy rotate(2)", (e) => e.lazy().rotate(2).first(), 3],
  ["lazy union", (e) => e.lazy().union([0]).first(), 1],
  ["intersects", (e) => e.intersects([2]), 2],
])("%s reads only what it needs", (_, call, reads) => {
  const source = strictSource([1, 2, 3, 4, 5, 6]);
  call(from(source));
  expect([source.reads, source.open]).toEqual([reads, 0]);
});

test.each([
  ["last(2)", (e) => e.last(2)],
  ["sample(2)", (e) => e.sample(2)],
  ["rindex", (e) => e.rindex(0)],
  ["valuesAt(-2, 1)", (e) => e.valuesAt(-2, 1)],
])("%s keeps no more than it needs", (_, call) => {
  const sizes = [];
  call(
    from(function* () {
      for (let n = 0; n < 64; n++) {
        if (n % 63 === 0) sizes.push(liveMegabytes());
        yield new Array(32_768).fill(n + 0.5);
      }
    }),
  );
  expect(sizes[1] - sizes[0]).toBeLessThan(4);
});

test("none changes its receiver, or shares its array", () => {
  const values = [[3], [1], [2]];
  const results = ["reverse", "rotate", "shuffle", "slice", "concat", "flatten", "transpose"].map((name) =>
    from(values)[name](),
  );
  const before = JSON.stringify(results);
  expect(values.splice(0)).toEqual([[3], [1], [2]]);
  expect(JSON.stringify(results)).toBe(before);
});

test("last gives a plain array, of a subclass too", () => {
  expect(from(class Row extends Array {}.of(1, 2)).last(1)).toStrictEqual([2]);
});

test("flatten takes any depth, and opens Lists but no other Enumerable", () => {
  let deep = [1];
  for (let n = 0; n < 100_000; n++) deep = [deep];
  const steps = range(1, 2);
  expect(
    from([deep, steps.map((n) => [n]), steps, "ab"])
      .flatten()
      .toArray(),
  ).toEqual([1, 1, 2, steps, "ab"]);
});

test.each([
  ["shuffle", () => from([1, 2, 3]).shuffle()],
  ["sample of an array", () => from([1, 2, 3]).sample(2)],
  ["sample of a range", () => range(1, 3).sample(2)],
  ["sample of a stream", () => from(() => [1, 2, 3]).sample(2)],
])("%s is unbiased", (_, draw) => {
  let seed = 7;
  vi.spyOn(Math, "random").mockImplementation(() => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  });
  const counts = range(1, 12_000).tallyBy(draw);
  expect(counts.size).toBe(6);
  for (const count of counts.values()) expect(Math.abs(count - 2000)).toBeLessThan(150);
});

test("a huge range answers without being walked, and an endless one refuses", () => {
  const huge = range(1, 1e15);
  expect([huge.sample({ random: () => 0.5 }), huge.sample(3).length, huge.step(7).last()]).toEqual([
    5e14 + 1,
    3,
    1e15 - 5,
  ]);
  expect(range(1n, 10n ** 30n).last(2)).toEqual([10n ** 30n - 1n, 10n ** 30n]);
  expect(range(1n).bsearch((n) => n > 10n ** 30n)).toBe(10n ** 30n + 1n);
  expect(range(1).bsearch(() => false)).toBeUndefined();
  for (const name of ["reverse", "shuffle", "sample", "rotate", "last"])
    for (const endless of [range(1).step(2), range(1).step(0.5), range(1)])
      expect(() => endless[name]()).toThrow(RangeError);
  expect(() => range(1, Infinity).max(2)).toThrow(RangeError);
  expect([range(1n, 9n).step(3).last(), range(1).lazy().slice(-2).size]).toEqual([7n, undefined]);
});

test("the set operations read their other sources anew in each run, async ones too", async () => {
  const others = [1];
  const rest = range(1, 3).lazy().difference(others);
  expect([rest.toArray(), others.push(2), rest.toArray()]).toEqual([[2, 3], 2, [3]]);
  const numbers = fromAsync([1, 2, 3]);
  const results = ["union", "intersection", "difference", "concat"].map((name) =>
    numbers[name](fromAsync([4, 2])).toArray(),
  );
  expect(await Promise.all(results)).toEqual([[1, 2, 3, 4], [2], [1, 3], [1, 2, 3, 4, 2]]);
});

test("the set operations take a callback of any length for their other source", () => {
  const evens = enumerator((y) => times(20_000, (n) => y.yield(n * 2)));
  const some = from([1, 39_998]);
  const results = [some.difference(evens).toArray(), some.intersection(evens).toArray(), some.intersects(evens)];
  expect(results).toEqual([[1], [39_998], true]);
});

test.each(["union", "intersection", "difference"])("an abort ends %s while its other source is idle", async (name) => {
  const [other, controller] = [idleAfter(0), new AbortController()];
  const result = fromAsync([1], { signal: controller.signal })[name](other).toArray();
  await quiet();
  controller.abort(boom);
  await expect(result).rejects.toBe(boom);
  expect([other.opens, other.closes]).toEqual([1, 1]);
});

test("an async each may reply to an enumFor that has run ahead", async () => {
  const walker = { walk: (block) => [1, 2].forEach(block) };
  const seen = [];
  await fromAsync(enumFor(walker, "walk")).each((n) => seen.push(n));
  expect(seen).toEqual([1, 2]);
});

test("a user's Enumerable is left its own names", () => {
  expect(
    ["last", "shuffle", "slice", "index", "isEmpty", "toEnum"].filter((name) => name in Enumerable.prototype),
  ).toEqual([]);
});
