import { range } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import { describe, expect, test } from "vitest";
import { boom, failureOf, forbidUnhandled, gate, idleAfter, probe } from "./support.ts";

forbidUnhandled();

const DEPTH = 4000;
const same = (n) => n;

const layers = {
  flatMap: (inner) => fromAsync([0]).flatMap(() => inner),
  "an async flatMap": (inner) => fromAsync([0]).flatMap(async () => inner),
  "flatMap and map": (inner) =>
    fromAsync([0])
      .flatMap(() => inner)
      .map(same),
  "a concurrent flatMap": (inner) => fromAsync([0]).flatMap(() => inner, { concurrency: 2 }),
  "chain's receiver": (inner) => inner.chain([]),
  "chain's argument": (inner) => fromAsync([]).chain(inner),
  "chain and map": (inner) => fromAsync([]).chain(inner).map(same),
  zip: (inner) =>
    fromAsync([1, 2])
      .zip(inner)
      .map(([, n]) => n),
  pools: (inner) => inner.map(same, { concurrency: 1 }),
  generators: (inner) =>
    fromAsync(async function* () {
      yield* inner;
    }),
};

describe.each(Object.entries(layers))("thousands of levels of %s", (_, wrap) => {
  const around = (source) => range(1, DEPTH).inject(fromAsync(source), wrap);

  test("are read to the end", async () => {
    const seen = [];
    for await (const n of around(probe(2))) seen.push(n);
    expect(seen).toEqual([1, 2]);
  });

  test("are closed by an early exit", async () => {
    const source = probe();
    expect([await around(source).first(), source.closes]).toEqual([1, 1]);
  });

  test("pass an error up", async () => {
    await expect(around(probe(2, () => Promise.reject(boom))).count()).rejects.toBe(boom);
  });

  test("are aborted from the bottom", async () => {
    const [source, controller, opened] = [idleAfter(0), new AbortController(), gate()];
    const failed = failureOf(around(fromAsync(() => opened.open() ?? source, { signal: controller.signal })).count());
    await opened.promise;
    controller.abort(boom);
    expect([await failed, source.closes]).toEqual([boom, 1]);
  });
});

test("a recursion with a value at every level keeps their order", async () => {
  const expected = range(1, DEPTH).toArray();
  const down = (n) => fromAsync([[n], n]).flatMap((x) => (x !== n ? x : n < DEPTH ? down(n + 1) : []));
  const up = (n) => fromAsync([n, [n]]).flatMap((x) => (x !== n ? x : n > 1 ? up(n - 1) : []));
  const appended = expected.reduce((all, n) => all.chain([n]), fromAsync([]));
  const prepended = expected.reduceRight((all, n) => fromAsync([n]).chain(all), fromAsync([]));
  for (const chain of [down(1), up(DEPTH), appended, prepended]) expect(await chain.toArray()).toEqual(expected);
});

test("an exit from the depths closes every level", async () => {
  const sources = Array.from({ length: 5 }, () => probe());
  const level = (n) => fromAsync(sources[n]).flatMap(() => (n < 4 ? level(n + 1) : ["end"]));
  expect(await level(0).first()).toBe("end");
  expect(sources.map(({ closes }) => closes)).toEqual([1, 1, 1, 1, 1]);
});
