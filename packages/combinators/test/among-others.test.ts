import { runInNewContext as foreign } from "node:vm";
import {
  allOf,
  anyOf,
  deleteIf,
  detectInt,
  mapDetect,
  memoize,
  noneOf,
  not,
  product,
  trace,
  walk,
} from "@blockwise/combinators";
import { from } from "@blockwise/enumerator";
import { expect, test } from "vitest";

test.each(
  Object.entries({
    allOf,
    anyOf,
    noneOf,
    not,
    detectInt,
    deleteIf: (f) => deleteIf([1], f),
    mapDetect: (f) => mapDetect([1], f),
  }),
)("%s refuses an async predicate", (name, use) => {
  expect(() => use(async () => false)).toThrow(TypeError);
  expect(() => use(foreign("async () => false"))).toThrow(new RegExp(`^${name}: .*fromAsync`));
});

test("memoize forgets a rejection from another realm", async () => {
  const replies = [foreign("() => Promise.reject(new Error('down'))"), async () => "up"];
  const load = memoize(() => replies.shift()());
  await expect(load()).rejects.toThrow("down");
  expect(await load()).toBe("up");
});

test("trace follows the promises and errors of another realm", async () => {
  const lines = [];
  const load = trace(foreign("(async function load() { throw new RangeError('down'); })"), {
    write: (line) => lines.push(line),
  });
  await expect(load()).rejects.toThrow("down");
  expect(lines).toEqual(["load()", "load() !! RangeError: down"]);
});

test("an error wins over a failure to close", () => {
  const fail = (message) => () => {
    throw new Error(message);
  };
  const stubborn = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: fail("close") }) };
  expect(() => walk(0, (node) => (node ? fail("body")() : stubborn)).toArray()).toThrow("body");
  expect(() => walk(0, () => stubborn).each(({ node }) => node && fail("body")())).toThrow("body");
  expect(() => product(stubborn, { [Symbol.iterator]: fail("body") }).toArray()).toThrow("body");
  expect(() => product(stubborn, stubborn).each(fail("body"))).toThrow("body");
  expect(() => product(stubborn, [1]).first()).toThrow("close");
});

test("a product's each returns it, and its rewind reaches its sources in order", () => {
  const rewound = [];
  const source = (name) => Object.assign([1], { rewind: () => rewound.push(name) });
  const letters = from(["a", "b"]);
  const all = product(source(1), letters, source(2));
  expect(all.each(() => {})).toBe(all);
  expect([letters.next(), all.next()]).toEqual(["a", [1, "a", 1]]);
  expect(all.rewind()).toBe(all);
  expect([letters.next(), all.next(), rewound]).toEqual(["a", [1, "a", 1], [1, 2]]);
});

test("a size of NaN leaves a product's unknown, unless a source is empty", () => {
  const odd = from(function* () {}, { size: () => Number.NaN });
  expect([product(odd, [1]).size, product([], odd).size]).toEqual([undefined, 0]);
});
