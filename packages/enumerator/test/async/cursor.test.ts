import { loop } from "@blockwise/control";
import { asyncEnumerator, fromAsync } from "@blockwise/enumerator/async";
import { expect, test } from "vitest";
import { boom, failureOf, forbidUnhandled, probe, quiet } from "./support.ts";

forbidUnhandled();

test("overlapping reads of the iterator come back in order, through flatMap too", async () => {
  const chain = fromAsync(probe(2)).flatMap((n) => (n === 1 ? quiet().then(() => probe(2)) : [9]));
  const iterator = chain[Symbol.asyncIterator]();
  const results = await Promise.all([1, 2, 3, 4, 5].map(() => iterator.next()));
  expect(results.map(({ done, value }) => (done ? "done" : value))).toEqual([1, 2, 9, "done", "done"]);
  expect(await iterator.return?.("given")).toEqual({ done: true, value: "given" });
});

test("overlapping peeks read one value", async () => {
  const source = probe();
  await using cursor = fromAsync(source);
  expect([await Promise.all([cursor.peek(), cursor.peek(), cursor.next()]), source.reads]).toEqual([[1, 1, 1], 1]);
});

test("every read past the end has the producer's result", async () => {
  const cursor = asyncEnumerator(async (y) => y.yield(1).then(() => "result"));
  expect(await loop(async () => void (await cursor.next()))).toBe("result");
  expect((await failureOf(cursor.next())).result).toBe("result");
});

test("an error goes to one read, ends those behind it, and makes the cursor start over", async () => {
  const cursor = fromAsync(probe(3, (n) => n === 2 && Promise.reject(boom)));
  const reads = await Promise.all([1, 2, 3].map(() => failureOf(cursor.next())));
  expect(reads).toEqual([{ resolved: 1 }, boom, expect.objectContaining({ name: "StopIteration" })]);
  expect(await cursor.next()).toBe(1);
});

test("a cursor and a run of the same chain do not disturb each other", async () => {
  const chain = fromAsync(probe(3));
  expect([await chain.next(), await chain.toArray(), await chain.next()]).toEqual([1, [1, 2, 3], 2]);
  expect(await (await chain.rewind()).next()).toBe(1);
});

const askers = {
  producer: (replies) =>
    asyncEnumerator(async (y) => {
      for (const n of [1, 2, 3]) replies.push(await y.yield(n));
    }),
  generator: (replies) =>
    fromAsync(async function* () {
      for (const n of [1, 2, 3]) replies.push(yield n);
    }),
};

test.each(Object.entries(askers))("a %s's yield returns what is fed, or what each's block gave", async (_, build) => {
  const replies = [];
  const cursor = build(replies);
  cursor.feed("early");
  expect(() => cursor.feed("again")).toThrow("feed value already set");
  await Promise.all([cursor.next(), cursor.next(), cursor.next()]);
  cursor.feed("last");
  await failureOf(cursor.next());
  expect(replies.splice(0)).toEqual(["early", undefined, "last"]);
  await cursor.each(async (n) => n * 10);
  expect(replies).toEqual([10, 20, 30]);
});

test("a producer starts at the first read, and waits at each yield", async () => {
  const log = [];
  await using cursor = asyncEnumerator(async (y) => {
    for (let n = 1; ; n++) await y.yield(log.push(n));
  });
  await quiet();
  expect(log).toEqual([]);
  await cursor.next();
  await quiet();
  expect(log).toEqual([1]);
});

test("a producer that wraps the stop, or does not await its yields, gives the right result", async () => {
  const wrapping = asyncEnumerator((y) => y.yield(1).catch((cause) => Promise.reject(new Error("wrapped", { cause }))));
  expect(await wrapping.first()).toBe(1);
  const hasty = asyncEnumerator((y) => [1, 2, 3].map(y.yield));
  expect([await hasty.first(2), await hasty.toArray()]).toEqual([
    [1, 2],
    [1, 2, 3],
  ]);
});

test("a producer's error comes after its values, and stops its other tasks", async () => {
  const seen = [];
  const sibling = (y) => y.yield(1).finally(() => seen.push("stopped"));
  const chain = asyncEnumerator((y) => Promise.all([sibling(y), Promise.reject(boom)]));
  await expect(chain.each((n) => quiet(seen.push(n)))).rejects.toBe(boom);
  expect(seen).toEqual([1, "stopped"]);
});

test("a yield after the producer has returned is refused", async () => {
  let late: (value: number) => Promise<unknown>;
  await asyncEnumerator((y) => (late = y.yield)).toArray();
  await expect(late(1)).rejects.toThrow("yielded after its producer returned");
});
