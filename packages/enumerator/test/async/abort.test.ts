import { getEventListeners } from "node:events";
import { range } from "@blockwise/enumerator";
import { asyncEnumerator, events, fromAsync, lines } from "@blockwise/enumerator/async";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  boom,
  closingWith,
  failureOf,
  forbidUnhandled,
  idleAfter,
  never,
  probe,
  quiet,
  reactive,
  tasks,
} from "./support.ts";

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

test("an abort is heard though an earlier listener stops the event", async () => {
  const controller = new AbortController();
  controller.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
  const failed = failureOf(fromAsync(idleAfter(0), { signal: controller.signal }).first());
  controller.abort(boom);
  expect(await failed).toBe(boom);
});

test("a signal that is not the runtime's own will do", async () => {
  const signal = Object.assign(new EventTarget(), { aborted: false });
  const failed = failureOf(fromAsync(idleAfter(0), { signal }).first());
  Object.assign(signal, { aborted: true, reason: boom }).dispatchEvent(new Event("abort"));
  expect(await failed).toBe(boom);
});

const stuck = async function* () {
  yield await never();
};

test.each(["before", "after"])("an abort does not wait for timers that were faked %s loading", async (when) => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  vi.resetModules();
  const read = when === "before" ? (await import("@blockwise/enumerator/async")).fromAsync : fromAsync;
  const controller = new AbortController();
  const failed = failureOf(read(stuck, { signal: controller.signal }).first());
  controller.abort(boom);
  expect(await failed).toBe(boom);
});

test("an abort ends the wait for a closing that hangs, whenever that began", async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal };
  const failures = Object.values(chains).flatMap((build) => [
    failureOf(build(closingWith(never), options).first(2)),
    failureOf(build(fromAsync(closingWith(never)).take(1), options).count()),
  ]);
  const cursors = Object.values(chains).map((build) => build(closingWith(never), options));
  await Promise.all(cursors.flatMap((cursor) => [cursor.next(), cursor.next()]));
  await quiet();
  controller.abort(boom);
  failures.push(...cursors.map((cursor) => failureOf(cursor.next())));
  expect(new Set(await Promise.all(failures))).toEqual(new Set([boom]));
});

test("an abort ends the wait for a promise in zip's array", async () => {
  const controller = new AbortController();
  const failed = failureOf(fromAsync([1], { signal: controller.signal }).zip([never()]).first());
  controller.abort(boom);
  expect(await failed).toBe(boom);
});

test("a source that aborts as it closes does not spoil the result", async () => {
  const controller = new AbortController();
  const source = closingWith(async () => controller.abort(boom));
  const iterator = fromAsync(source, { signal: controller.signal })[Symbol.asyncIterator]();
  await iterator.next();
  expect(await iterator.return(7)).toEqual({ done: true, value: 7 });
});

test("a cursor behind a proxy is aborted in the middle of a read", async () => {
  const controller = new AbortController();
  const failed = failureOf(reactive(fromAsync(stuck, { signal: controller.signal })).next());
  controller.abort(boom);
  expect(await failed).toBe(boom);
});
