import { runInNewContext } from "node:vm";
import { Enumerable, enumerator, from, Hash } from "@blockwise/enumerator";
import { asyncEnumerator, fromAsync } from "@blockwise/enumerator/async";
import { describe, expect, test, vi } from "vitest";
import { boom, forbidUnhandled, quiet } from "./support.ts";

forbidUnhandled();

const slow = (value?) => quiet().then(() => quiet().then(() => value));
const pairs = (items) => items.map((item, at) => [at, item]);

class Bag extends Enumerable {
  constructor(private readonly items) {
    super();
  }

  each(block) {
    for (const item of this.items) block(item);
  }
}

const flattened = {
  array: (items) => items,
  List: (items) => from(items).map((item) => item),
  Lazy: (items) => from(items).lazy().select(Boolean),
  "chained Enumerator": (items) => from([]).chain(new Set(items)),
};
const open = {
  ...flattened,
  Set: (items) => new Set(items),
  "foreign Set": (items) => runInNewContext("new Set(items)", { items }),
};
/** These cannot be looked into until they are read. */
const closed = {
  "Map's values": (items) => new Map(pairs(items)).values(),
  "Hash's values": (items) => new Hash(pairs(items)).values(),
  "array's iterator": (items) => items.values(),
  "callback's yields": (items) => enumerator((y) => items.forEach((item) => void y.yield(item))),
  Enumerable: (items) => new Bag(items),
};

const readAtOnce = {
  "the source": (make) => fromAsync(make()),
  "a source with a signal": (make) => fromAsync(make(), { signal: new AbortController().signal }),
  "what a function makes": (make) => fromAsync(make),
  "the source of a pool": (make) => fromAsync(make()).map((n) => n, { concurrency: 2 }),
  "chain's argument": (make) => fromAsync([]).chain(make()),
  "zip's argument": (make) => fromAsync([1, 2, 3]).zip(make()),
};
const readLater = {
  "a later argument of chain": (make) => fromAsync([slow()]).chain([1], make()),
  "zip's argument, behind a slow source": (make) => fromAsync([slow(), 2, 3]).zip(make()),
  "one of zip's arguments": (make) => fromAsync([slow(), 2, 3]).zip([1], make()),
};
const replied = {
  "flatMap's reply": (make) => fromAsync([1]).flatMap(make),
  "a concurrent flatMap's reply": (make) => fromAsync([slow, make]).flatMap((call) => call(), { concurrency: 2 }),
};

const cases = [
  [{ ...open, ...closed }, readAtOnce],
  [open, readLater],
  [flattened, replied],
].flatMap(([collections, uses]) =>
  Object.entries(collections).flatMap(([name, collect]) =>
    Object.entries(uses).map(([place, use]) => ({ name, collect, place, use })),
  ),
);

describe.each(cases)("a promise in $name as $place", ({ name, collect, use }) => {
  test.each([Promise, runInNewContext("Promise")])("may reject before its turn, or never get one", async (Realm) => {
    const firsts = name in open ? [slow, () => 1] : [slow];
    for (const first of firsts) {
      const make = () => collect([first(1), Realm.reject(boom), Realm.reject(new Error("later"))]);
      await expect(use(make).each(slow)).rejects.toBe(boom);
    }
  });
});

test("promises are safe from the call on, and so are those added since", async () => {
  const jobs = [1, Promise.reject(boom)];
  const chain = fromAsync(jobs);
  await slow();
  expect(await chain.first()).toBe(1);
  jobs.splice(0, 1, slow(2));
  jobs.push(Promise.reject(boom));
  expect(await chain.first()).toBe(2);
});

test("a Map's values wait safely in its entries", async () => {
  for (const Keyed of [Map, Hash]) {
    const jobs = new Keyed(pairs([slow(), Promise.reject(boom)]));
    await expect(fromAsync(jobs).each(([, job]) => job)).rejects.toBe(boom);
  }
});

test("yields that are not awaited wait safely", async () => {
  const hasty = asyncEnumerator((y) => [slow(), Promise.reject(boom)].map(y.yield));
  await expect(hasty.toArray()).rejects.toBe(boom);
});

test("a reply that comes after the end is safe", async () => {
  const controller = new AbortController();
  const chain = fromAsync([1], { signal: controller.signal });
  await expect(chain.flatMap(async () => controller.abort(boom) ?? [Promise.reject(1)]).count()).rejects.toBe(boom);
});

test("a lazy query is not started before its turn", async () => {
  const then = vi.fn();
  const lazy = Object.assign(Promise.resolve(), { then });
  expect(await fromAsync([1, { then }, { then, [Symbol.toStringTag]: "Promise" }, lazy]).first()).toBe(1);
  expect(then).not.toHaveBeenCalled();
});

test("a collection's iterator of plain values sees what is added, and is read once", async () => {
  const queue = new Set([1]);
  const chain = fromAsync(queue.values()).tapEach((n) => n < 3 && queue.add(n + 1));
  expect(await chain.toArray()).toEqual([1, 2, 3]);
  await expect(chain.toArray()).rejects.toThrow("only once");
});
