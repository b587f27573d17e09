import { range } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import { expect, test } from "vitest";
import { concurrently, forbidUnhandled, gate, probe, quiet, tasks } from "./support.ts";

forbidUnhandled();

test.each(Object.entries(concurrently))("one slow element does not let %s's buffer grow", async (_, run) => {
  const [source, slow] = [probe(1000), gate()];
  const all = run(fromAsync(source), async (n) => (n === 1 ? slow.promise.then(() => n) : n), {
    concurrency: 4,
  }).toArray();
  await quiet();
  expect(source.reads).toBe(7);
  slow.open();
  expect(await all).toEqual(range(1, 1000).toArray());
});

test.each([true, false])("a slow reader holds the source back (ordered: %s)", async (ordered) => {
  const source = probe(1000);
  await using cursor = fromAsync(source).map(async (n) => n, { concurrency: 4, ordered });
  await cursor.next();
  await quiet();
  expect(source.reads).toBe(7);
});

test("a concurrency of 1 reads nothing ahead", async () => {
  const source = probe();
  const chain = fromAsync(source).map((n) => quiet().then(() => n), { concurrency: 1 });
  expect(await chain.tapEach(quiet).first(2)).toEqual([1, 2]);
  expect(source.reads).toBe(2);
});

test("unordered results come as they finish", async () => {
  const work = tasks();
  const all = fromAsync([1, 2, 3]).map(work.block, { concurrency: 3, ordered: false }).toArray();
  await quiet();
  for (const n of [3, 1, 2]) work.finish(n);
  expect([await all, work.signalled]).toEqual([[3, 1, 2], []]);
});

test("each does not wait for a slow element", async () => {
  const [source, slow] = [probe(100), gate()];
  const done = fromAsync(source).each((n) => n === 1 && slow.promise, { concurrency: 2 });
  await quiet();
  expect(source.ends).toBe(1);
  slow.open();
  await done;
});

test("a result is handed over while the source is idle", async () => {
  const idle = gate();
  const source = probe(5, (n) => n > 1 && idle.promise);
  expect(
    await fromAsync(source)
      .map(async (n) => -n, { concurrency: 3 })
      .first(),
  ).toBe(-1);
});

test("an infinite concurrency starts everything", async () => {
  const all = gate();
  let started = 0;
  await fromAsync(range(1, 5000)).each(() => (++started === 5000 ? all.open() : all.promise), {
    concurrency: Infinity,
  });
  expect(started).toBe(5000);
});

test.each([1, 8, Infinity])("plain blocks do not grow the stack at a concurrency of %s", async (concurrency) => {
  expect(
    await fromAsync(range(1, 50_000))
      .map((n) => n % 2, { concurrency })
      .sum(),
  ).toBe(25_000);
  expect(
    await fromAsync(range(1))
      .select((n) => n > 20_000, { concurrency })
      .first(),
  ).toBe(20_001);
});

test("plain blocks over an array run without waiting", async () => {
  const seen = [];
  const done = fromAsync([1, 2, 3])
    .map((n) => -n)
    .each((n) => seen.push(n));
  expect(seen).toEqual([-1, -2, -3]);
  await done;
});
