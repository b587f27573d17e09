import { Readable } from "node:stream";
import { asyncEnumerator, fromAsync } from "@blockwise/enumerator/async";
import { describe, expect, test, vi } from "vitest";
import { boom, closingWith, concurrently, failureOf, forbidUnhandled, probe, quiet, sleep, tasks } from "./support.ts";

forbidUnhandled();

const unclosable = () => closingWith(() => Promise.reject(new Error("close")));
const failingAt = (at) => probe(Infinity, (n) => n === at && Promise.reject(boom));
const same = async (n) => n;

test("an error sent through yield* stays itself", async () => {
  const source = probe();
  const stream = Readable.from(
    (async function* () {
      yield* fromAsync(source);
    })(),
  );
  stream.once("data", () => stream.destroy(boom));
  expect([await new Promise((resolve) => stream.on("error", resolve)), source.closes]).toEqual([boom, 1]);
});

test("throw signals running work with its error", async () => {
  const work = tasks();
  const iterator = fromAsync(probe()).map(work.block, { concurrency: 2 })[Symbol.asyncIterator]();
  const read = iterator.next();
  await quiet();
  await expect(iterator.throw(boom)).rejects.toBe(boom);
  expect([work.signalled, work.running, (await read).done]).toEqual([[1, 2], 0, true]);
});

test("a failure to close at a take comes after the value, and after any error of its blocks", async () => {
  const chain = fromAsync(unclosable()).take(1).map(quiet);
  const seen = vi.fn();
  await expect(chain.each(seen)).rejects.toThrow("close");
  expect(seen).toHaveBeenCalledOnce();
  await expect(chain.each(() => Promise.reject(boom))).rejects.toBe(boom);
  await expect(chain.chain(probe()).count()).rejects.toThrow("close");
  await chain.next();
  await expect(chain.close()).rejects.toThrow("close");
});

test("an iterator with an interrupt method of its own is closed by return", async () => {
  const [interrupt, close] = [vi.fn(), vi.fn()];
  await fromAsync({ [Symbol.asyncIterator]: () => ({ next: () => ({ value: 1 }), return: close, interrupt }) }).first();
  expect([interrupt.mock.calls.length, close.mock.calls.length]).toEqual([0, 1]);
});

const failSlowly = () => sleep(60).then(() => Promise.reject(boom));
const slowToClose = {
  "a generator": async function* () {
    try {
      for (;;) yield await quiet().then(() => 1);
    } finally {
      await failSlowly();
    }
  },
  "a web stream": () => new ReadableStream({ start: (out) => out.enqueue(1), cancel: failSlowly }),
};

describe.each(Object.entries(concurrently))("a concurrent %s", (_, run) => {
  const options = { concurrency: 3 };
  const heeding = (n, signal) => quiet().then(() => signal.throwIfAborted() ?? n);

  test.each(Object.entries(slowToClose))("reports that %s failed to close in the middle of a read", async (_, make) => {
    await expect(run(fromAsync(make), same, options).first()).rejects.toBe(boom);
  });

  test("reports a failure to close that it met in reading ahead", async () => {
    const once = run(fromAsync(unclosable()).take(2), heeding, options);
    await expect(once.first()).rejects.toThrow("close");
    await expect(run(once, heeding, options).first()).rejects.toThrow("close");
  });

  test.each([
    ["the source", () => fromAsync(failingAt(3))],
    ["an earlier block", () => fromAsync(probe()).map((n) => (n === 3 ? Promise.reject(boom) : n))],
    ["a nested source", () => fromAsync([1]).flatMap(() => failingAt(3))],
    ["the source of an earlier pool", () => fromAsync(failingAt(3)).map(same, options)],
  ])("gives the results before an error of %s", async (_, make) => {
    expect(await run(make(), heeding, options).first(2)).toEqual([1, 2]);
    const seen = [];
    const failure = await failureOf(run(make(), heeding, options).each((n) => seen.push(n)));
    expect([seen, failure]).toEqual([[1, 2], boom]);
  });
});

test("a producer that is stopped in the middle of a read has its finally waited for", async () => {
  let isClosed = false;
  const producer = asyncEnumerator(async (y) => {
    try {
      for (;;) await y.yield(await quiet());
    } finally {
      isClosed = await sleep(60, true);
    }
  });
  await producer.map(same, { concurrency: 2 }).first();
  expect(isClosed).toBe(true);
});
