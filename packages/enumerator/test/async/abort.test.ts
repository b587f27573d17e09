import { getEventListeners } from "node:events";
import { range } from "@blockwise/enumerator";
import { asyncEnumerator, events, fromAsync, lines } from "@blockwise/enumerator/async";
import { describe, expect, test } from "vitest";
import { boom, failureOf, forbidUnhandled, idleAfter, never, probe, quiet, tasks } from "./support.ts";

forbidUnhandled();

const other = () => ({ signal: new AbortController().signal });

const chains = {
  "the source": (source, options) => fromAsync(source, options),
  "the source of a pool": (source, options) => fromAsync(source, options).map((n) => n, { concurrency: 2 }),
  "an inner wrapping": (source, options) => fromAsync(fromAsync(source, options), other()),
  "an outer wrapping": (source, options) => fromAsync(fromAsync(source, other()), options),
  "a chain with a zip argument": (source, options) => fromAsync(range(1), options).zip(source),
  "a zip argument": (source, options) => fromAsync(range(1)).zip(fromAsync(source, options)),
  "a zip argument that is not being read": (source, options) => fromAsync(source).zip(fromAsync(range(1), options)),
  "a chain argument": (source, options) => fromAsync([0]).chain(fromAsync(source, options)),
  "a chain argument not yet reached": (source, options) => fromAsync(source).chain(fromAsync([0], options)),
  "a chain with a flatMap": (source, options) => fromAsync([0], options).flatMap(() => source),
  "what flatMap reads": (source, options) => fromAsync([0]).flatMap(() => fromAsync(source, options)),
};

describe.each(Object.entries(chains))("a signal on %s", (_, build) => {
  test("is noticed while the source is idle", async () => {
    const [source, controller] = [idleAfter(1), new AbortController()];
    const failed = failureOf(build(source, { signal: controller.signal }).count());
    await quiet();
    controller.abort(boom);
    expect([await failed, source.closes]).toEqual([boom, 1]);
  });

  test("closes an idle cursor at once, and fails its reads", async () => {
    const [source, controller] = [probe(), new AbortController()];
    const cursor = build(source, { signal: controller.signal });
    await Promise.all([cursor.next(), cursor.next()]);
    await quiet();
    controller.abort(boom);
    expect(source.closes).toBe(1);
    await expect(cursor.next()).rejects.toBe(boom);
    await expect(cursor.next()).rejects.toBe(boom);
  });

  test("stops a full pool", async () => {
    const [source, controller, work] = [probe(), new AbortController(), tasks()];
    const failed = failureOf(build(source, { signal: controller.signal }).each(work.block, { concurrency: 2 }));
    await quiet();
    controller.abort(boom);
    expect([await failed, work.started.length, work.signalled.length, work.running]).toEqual([boom, 2, 2, 0]);
    expect(source.closes).toBe(1);
  });

  test("that is already aborted opens nothing", async () => {
    const source = probe();
    await expect(build(source, { signal: AbortSignal.abort(boom) }).count()).rejects.toBe(boom);
    expect(source.opens).toBe(0);
  });

  test("has no listener left after the run", async () => {
    const options = other();
    await build(probe(), options).first(3);
    expect(getEventListeners(options.signal, "abort")).toEqual([]);
  });
});

test.each([
  [
    "a generator",
    (options) =>
      fromAsync(async function* () {
        yield await never();
      }, options),
  ],
  ["a promise in an array", (options) => fromAsync([never()], options)],
  ["asyncEnumerator", (options) => asyncEnumerator(never, options)],
  ["events", (options) => events(new EventTarget(), "tick", options)],
  ["lines", (options) => lines(new ReadableStream(), options)],
  ["a web stream whose cancel hangs", (options) => fromAsync(new ReadableStream({ cancel: never }), options)],
])("an abort ends the wait for %s", async (_, build) => {
  const controller = new AbortController();
  const failed = failureOf(build({ signal: controller.signal }).first());
  await quiet();
  controller.abort();
  expect((await failed).name).toBe("AbortError");
});

test("after a block aborts, no other block is called", async () => {
  const controller = new AbortController();
  const seen = [];
  const chain = fromAsync(range(1), { signal: controller.signal }).tapEach((n) => n === 100 && controller.abort(boom));
  await expect(chain.each((n) => seen.push(n))).rejects.toBe(boom);
  expect(seen.length).toBe(99);
});

test("a source that aborts as it is made is closed unread", async () => {
  const [source, controller] = [probe(), new AbortController()];
  const make = () => {
    controller.abort(boom);
    return source;
  };
  await expect(fromAsync(make, { signal: controller.signal }).count()).rejects.toBe(boom);
  expect([source.reads, source.closes]).toEqual([0, 1]);
});

test("an abort stops a sort between comparisons", async () => {
  const controller = new AbortController();
  let calls = 0;
  const sorting = fromAsync(range(1, 100), { signal: controller.signal }).sort(async (a, b) => {
    if (++calls === 5) controller.abort(boom);
    return b - a;
  });
  expect([await failureOf(sorting), calls]).toEqual([boom, 5]);
});

test("many runs share a signal without a warning", async () => {
  const controller = new AbortController();
  const runs = Array.from({ length: 30 }, () =>
    failureOf(fromAsync(idleAfter(0), { signal: controller.signal }).first()),
  );
  await quiet();
  controller.abort(boom);
  expect(new Set(await Promise.all(runs))).toEqual(new Set([boom]));
});
