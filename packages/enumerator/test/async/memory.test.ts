import { asyncEnumerator, fromAsync, lines } from "@blockwise/enumerator/async";
import { expect, test } from "vitest";
import { liveMegabytes } from "../support/memory.ts";

async function* endless() {
  for (let n = 0; ; n++) yield n;
}

const producer = async (y) => {
  for (;;) await y.yield(1);
};

const same = async (n, _signal?) => n;

// A signal that never fires is the long-lived thing that a careless race would hang each element on.
const chains = {
  blocks: (options) =>
    fromAsync(endless, options)
      .map(same)
      .select(() => true),
  "stacked pools": (options) =>
    fromAsync(endless, options)
      .map(same, { concurrency: 4 })
      .select(async () => true, { concurrency: 4, ordered: false }),
  flatMap: (options) => fromAsync(endless, options).flatMap((n) => fromAsync([n], options)),
  "concurrent flatMap": (options) => fromAsync(endless, options).flatMap(async (n, _signal) => [n], { concurrency: 4 }),
  "zip and chain": (options) => fromAsync([1]).take(1).chain(endless()).zip(fromAsync(endless, options)),
  asyncEnumerator: (options) => asyncEnumerator(producer, options),
  lines: (options) =>
    lines(
      fromAsync(endless).map((n) => `${n}\n`),
      options,
    ),
};

const [WARM_UP, MEASURED] = [5000, 40_000];

test.each(Object.entries(chains))("memory is flat with %s", async (_, build) => {
  const heaps = [];
  let count = 0;
  for await (const _ of build({ signal: new AbortController().signal })) {
    if (++count !== WARM_UP && count !== WARM_UP + MEASURED) continue;
    if (heaps.push(liveMegabytes() * 2 ** 20) === 2) break;
  }
  // One promise or listener kept for each element would be 50 bytes or more.
  expect((heaps[1] - heaps[0]) / MEASURED).toBeLessThan(16);
});

test.each([
  ["bytes", (text) => Buffer.from(text)],
  ["text", (text) => text],
])("a kept line does not keep its chunk of %s", async (_, encode) => {
  function* chunks() {
    const filler = "a line that nobody wants\n".repeat(2500);
    for (let n = 0; n < 200; n++)
      yield encode(` that began before\nkept whole, number ${n}\n${filler}kept in part, ${n}`);
  }
  const before = liveMegabytes();
  const kept = await lines(chunks).grep(/^kept/).toArray();
  // The chunks come to 12 MB.
  expect([liveMegabytes() - before < 3, kept.length]).toEqual([true, 400]);
});
