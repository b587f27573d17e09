import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { liveMegabytes } from "../../../test/support/memory.ts";

const NativeFunction = Function;
let generated;
let library;

// Each test gets an engine that has compiled nothing, and sees the text of all that it compiles.
beforeEach(async () => {
  generated = [];
  vi.resetModules();
  library = { ...(await import("@blockwise/enumerator")), ...(await import("@blockwise/enumerator/async")) };
  library.setCompileMode("auto");
  const construct = (_, args) => {
    if (args.length > 1) generated.push(args.at(-1));
    return new NativeFunction(...args);
  };
  vi.stubGlobal("Function", new Proxy(NativeFunction, { construct }));
});

afterEach(() => vi.unstubAllGlobals());

const doubled = (source) => source.lazy().map((n) => n * 2);

test("a short chain that runs once is not compiled, even over a long source", () => {
  expect(doubled(library.range(1, 1000)).sum()).toBe(1_001_000);
  expect(doubled(library.range(1, 1e9)).first(2)).toEqual([2, 4]);
  expect(generated).toEqual([]);
});

test.each([
  ["a long run", ({ range }) => doubled(range(1, 50_000)).count()],
  ["a run that turns out long", ({ range }) => doubled(range(1)).find((n) => n === 100_000) / 2],
  ["a long cursor", ({ range }) => [...doubled(range(1, 50_000))].length],
  ["a long async run", ({ range, fromAsync }) => doubled(fromAsync(range(1, 50_000).toArray())).count()],
  ["a hot short chain", ({ range }) => Array.from({ length: 5000 }, () => doubled(range(1, 10)).count()).length * 10],
])("%s is compiled, but not again and again", async (_, run) => {
  expect(await run(library)).toBe(50_000);
  expect(generated.length).toBeGreaterThan(0);
  await run(library);
  const settled = generated.length;
  await run(library);
  expect(generated).toHaveLength(settled);
});

test("blocks with the same text share a loop, but not what they close over", () => {
  const scaled = (factor) => library.range(1, 10_000).sum((n) => n * factor);
  expect([scaled(1), scaled(2), generated.length]).toEqual([50_005_000, 100_010_000, 1]);
});

test("nothing of a block or its data becomes code", () => {
  library.setCompileMode("always");
  const marked = Object.assign((text) => `${text}secret`, { toString: () => "secret" });
  library.from(["secret"]).lazy().map(marked).grep("secret").withIndex(31_337).eachWithObject("secret").toArray();
  expect(generated).not.toEqual([]);
  expect(generated.join()).not.toMatch(/secret|31337/);
});

test("off means off", () => {
  library.setCompileMode("off");
  expect([doubled(library.range(1, 50_000)).count(), [...doubled(library.range(1, 50_000))].length]).toEqual([
    50_000, 50_000,
  ]);
  expect(generated).toEqual([]);
});

test("where code cannot be generated, that is tried once and the plain stages run", () => {
  const construct = vi.fn(() => {
    throw new EvalError();
  });
  vi.stubGlobal("Function", new Proxy(NativeFunction, { construct }));
  for (const last of [50_000, 60_000]) expect(doubled(library.range(1, last)).count()).toBe(last);
  expect(construct).toHaveBeenCalledTimes(1);
});

test("the cache is bounded", () => {
  const values = library.range(1, 100).toArray();
  const visit = (first) => {
    // Each block is a call site of its own, with 10 kB of text for the cache to hold on to.
    for (let n = first; n < first + 4000; n++)
      library.from(values).sum(new NativeFunction("x", `return x // ${n}`.padEnd(10_000)));
    for (let n = 0; n < 8; n++) liveMegabytes();
    return liveMegabytes();
  };
  const before = visit(0);
  visit(4000);
  expect(visit(8000) - before).toBeLessThan(40);
});
