import { breakable, catchTag, throwTag } from "@blockwise/control";
import { asyncEnumerator, fromAsync } from "@blockwise/enumerator/async";
import { describe, expect, test } from "vitest";
import { boom, failureOf, forbidUnhandled, gate, idleAfter, never, probe, quiet } from "./support.ts";

forbidUnhandled();

const chains = {
  alone: (source) => fromAsync(source),
  "under blocks": (source) =>
    fromAsync(source)
      .map(async (n) => n)
      .select(Boolean),
  "under two pools": (source) =>
    fromAsync(source)
      .map(async (n) => n, { concurrency: 2 })
      .select(async () => true, { concurrency: 3, ordered: false }),
  "in zip": (source) => fromAsync(probe()).zip(source),
  "in chain": (source) => fromAsync([]).chain(source),
  "in flatMap": (source) => fromAsync([1]).flatMap(() => source),
  "in a concurrent flatMap": (source) => fromAsync([1]).flatMap(async () => source, { concurrency: 2 }),
  "wrapped twice": (source) => fromAsync(fromAsync(source), { signal: new AbortController().signal }),
  "made by a function": (source) => fromAsync(() => source),
};

const exits = {
  take: (chain) => chain.take(2).toArray(),
  "take, read by a cursor that goes no further": (chain) => chain.take(1).next(),
  find: (chain) => chain.find(async () => true),
  break: async (chain) => {
    for await (const _ of chain) break;
  },
  "await using": async (chain) => {
    await using cursor = chain;
    await cursor.peek();
  },
  rewind: (chain) => chain.next().then(() => chain.rewind()),
  "an error": (chain) => expect(chain.each(() => Promise.reject(boom))).rejects.toBe(boom),
  "a jump from a plain block": async (chain) => expect(await breakable((brk) => chain.each(() => brk(7)))).toBe(7),
  "a jump from an async block": async (chain) =>
    expect(await catchTag("out", () => chain.map(() => quiet().then(() => throwTag("out", 7))).count())).toBe(7),
};

describe.each(Object.entries(chains))("a source %s", (_, build) => {
  test.each(Object.entries(exits))("is closed once by the time of %s", async (_, exit) => {
    const source = probe();
    await exit(build(source));
    const { reads } = source;
    expect([source.opens, source.closes]).toEqual([1, 1]);
    await quiet();
    expect([source.reads, source.closes]).toEqual([reads, 1]);
  });

  test("is not closed again after it ends, and is not opened for take(0)", async () => {
    const source = probe(2);
    await build(source).take(0).toArray();
    expect(source.opens).toBe(0);
    await build(source).first(5);
    expect([source.opens, source.ends, source.closes]).toEqual([1, 1, 0]);
  });

  test("reports a failure to close, unless there is an earlier one", async () => {
    const source = {
      [Symbol.asyncIterator]: () => ({ next: async () => ({ value: 1 }), return: () => Promise.reject(boom) }),
    };
    const earlier = new Error("earlier");
    await expect(build(source).first()).rejects.toBe(boom);
    await expect(build(source).each(() => Promise.reject(earlier))).rejects.toBe(earlier);
  });
});

test("a source closes at its take, though the chain goes on", async () => {
  const source = probe();
  const seen = await fromAsync(source)
    .take(1)
    .flatMap(() => probe(2))
    .map(() => source.closes)
    .toArray();
  expect(seen).toEqual([1, 1]);
});

test("an error in one zip argument closes another that hangs", async () => {
  const [main, hanging] = [probe(), idleAfter(0)];
  const failing = probe(1, () => Promise.reject(boom));
  await expect(fromAsync(main).zip(hanging, failing).toArray()).rejects.toBe(boom);
  expect([main.closes, hanging.closes, failing.closes]).toEqual([1, 1, 0]);
});

test("a slow finally is waited for", async () => {
  let isClosed = false;
  await fromAsync(async function* () {
    try {
      yield 1;
    } finally {
      await new Promise((resolve) => setTimeout(resolve, 60));
      isClosed = true;
    }
  }).first();
  expect(isClosed).toBe(true);
});

const stuck = {
  generator: (wait, close) =>
    fromAsync(async function* () {
      try {
        yield 1;
        await wait;
        yield 2;
      } finally {
        close();
      }
    }),
  producer: (wait, close) =>
    asyncEnumerator(async (y) => {
      try {
        await y.yield(1);
        await wait;
        await y.yield(2);
      } finally {
        close();
      }
    }),
};

test.each(Object.entries(stuck))(
  "a %s stuck in a read holds up no exit, and closes when it wakes",
  async (_, build) => {
    for (const wake of ["open", "fail"]) {
      const [wait, closed] = [gate(), gate()];
      expect(
        await build(wait.promise, closed.open)
          .map((n) => quiet().then(() => n), { concurrency: 2 })
          .first(),
      ).toBe(1);
      wait[wake](boom);
      await closed.promise;
    }
  },
);

test("a generator that a concurrent flatMap is reading gets the signal", async () => {
  let given: AbortSignal | undefined;
  async function* pages(n, signal) {
    given = signal;
    yield n;
    await never();
  }
  await fromAsync([1]).flatMap(pages, { concurrency: 2 }).first();
  expect(given?.aborted).toBe(true);
});

test("a one-shot source read twice is an error that names the cure", async () => {
  const generator = async function* () {
    yield 1;
  };
  const same = generator();
  for (const source of [generator(), () => same, [1].values(), new Blob(["a"]).stream()]) {
    const chain = fromAsync(source);
    await chain.toArray();
    expect((await failureOf(chain.toArray())).message).toMatch(/only once.*generator function/);
  }
  const twice = fromAsync(generator);
  expect([await twice.toArray(), await twice.toArray()]).toEqual([[1], [1]]);
});
