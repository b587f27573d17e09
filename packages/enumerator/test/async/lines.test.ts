import { runInNewContext } from "node:vm";
import { lines } from "@blockwise/enumerator/async";
import fc from "fast-check";
import { expect, test } from "vitest";
import { failureOf, forbidUnhandled } from "./support.ts";

forbidUnhandled();

const bytes = (text) => new TextEncoder().encode(text);

test.each([
  ["", []],
  ["\n", [""]],
  ["a", ["a"]],
  ["a\n\nb\n", ["a", "", "b"]],
  ["a\r\nb\rc\r\r\n", ["a", "b", "c", ""]],
  ["\uFEFFa\n\uFEFFb", ["a", "\uFEFFb"]],
  ["\uFEFF\uFEFF", ["\uFEFF"]],
])("%j as text or as bytes", async (text, expected) => {
  for (const input of [text, bytes(text), bytes(text).buffer]) expect(await lines(input).toArray()).toEqual(expected);
});

test("the lines do not depend on where the chunks end", async () => {
  const text = fc.string({ unit: fc.constantFrom("a", "é", "🙂", "\r", "\n", "\r\n", "\uFEFF") });
  const property = fc.asyncProperty(text, fc.array(fc.nat(3)), async (whole, sizes) => {
    const expected = whole.replace(/^\uFEFF/, "").split(/\r\n|\r|\n/);
    if (expected.at(-1) === "") expected.pop();
    for (const input of [whole, bytes(whole)]) {
      let at = 0;
      const chunks = [...sizes, Infinity].map((size) => {
        at += size;
        return size === Infinity ? input.slice(sizes.reduce((a, b) => a + b, 0)) : input.slice(at - size, at);
      });
      expect(await lines(chunks).toArray()).toEqual(expected);
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 500 });
});

test("bytes that are not UTF-8 become U+FFFD, and take no line end with them", async () => {
  expect(await lines(Uint8Array.of(0x61, 0xe9, 0x0a, 0xff, 0x62, 0xf0, 0x9f)).toArray()).toEqual([
    "a\uFFFD",
    "\uFFFDb\uFFFD",
  ]);
});

test("a line over the limit is an error at its own place", async () => {
  const seen = [];
  const error = await failureOf(lines(["abc\r", "\nd\nef", "gh\ni"], { limit: 3 }).each((line) => seen.push(line)));
  expect([seen, error.name]).toEqual([["abc", "d"], "RangeError"]);
  expect(error.message).toBe("lines: line 3 has over 3 characters; raise limit to read it");
  expect(await lines("a\ntoo long", { limit: 3 }).first()).toBe("a");
});

test("a line that never ends is refused as soon as it is too long", async () => {
  let chunks = 0;
  async function* endless() {
    while (++chunks) yield "x".repeat(10);
  }
  await expect(lines(endless, { limit: 100 }).first()).rejects.toThrow("line 1 has over 100");
  expect(chunks).toBe(11);
});

test("a long line in many chunks is put together", async () => {
  // Scanning the line again at each chunk would read 2,000 billion characters.
  const line = await lines(Array(200_000).fill("x".repeat(100))).first();
  expect(line?.length).toBe(20_000_000);
});

test("a chunk that is neither bytes nor text is an error", async () => {
  await expect(lines([1]).toArray()).rejects.toThrow("lines: expected chunks of bytes or text, got 1");
});

test("bytes may come from another realm, or be part of a larger buffer", async () => {
  const foreign = runInNewContext("Uint8Array.of(97, 10, 98)");
  const shared = new SharedArrayBuffer(3);
  new Uint8Array(shared).set(foreign);
  for (const input of [foreign, foreign.buffer, [foreign.buffer], shared, new DataView(bytes("-a\nb-").buffer, 1, 3)]) {
    expect(await lines(input).toArray()).toEqual(["a", "b"]);
  }
});

test("any bytes decode as they would in one piece", async () => {
  const byte = fc.constantFrom(0x61, 0xc3, 0xa9, 0xe2, 0x82, 0xf0, 0x9f);
  const property = fc.asyncProperty(fc.array(fc.array(byte, { maxLength: 3 })), async (chunks) => {
    const found = await lines(chunks.map((chunk) => Uint8Array.from(chunk))).join("");
    expect(found).toBe(new TextDecoder().decode(Uint8Array.from(chunks.flat())));
  });
  await fc.assert(property, { seed: 4, numRuns: 500 });
});
