// One program may load the ESM and the CJS build together. Whatever one makes, the other must understand.
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { libraryEntries } from "@blockwise/manual";
import { describe, expect, test } from "vitest";
import { installLibraries } from "../src/project.ts";
import { scratchFolder } from "../src/shell.ts";

const require = createRequire(join(await installLibraries(scratchFolder()), "main.js"));
const esm = {};
const cjs = {};
for (const { specifier } of libraryEntries) {
  Object.assign(cjs, require(specifier));
  Object.assign(esm, await import(pathToFileURL(require.resolve(specifier).replace(/\.cjs$/, ".js")).href));
}

function thrownBy(body) {
  try {
    body();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

test("the builds are two copies of the same names", () => {
  expect(Object.keys(cjs).sort()).toEqual(Object.keys(esm).sort());
  expect(Object.keys(esm).filter((name) => typeof esm[name] === "function" && esm[name] === cjs[name])).toEqual([]);
});

describe.each([
  ["made by ESM, used by CJS", esm, cjs],
  ["made by CJS, used by ESM", cjs, esm],
])("%s", (_, a, b) => {
  test("jumps", async () => {
    const found = a.tag("found");
    expect(b.catchTag(found, () => a.throwTag(found, 1))).toBe(1);
    expect(await b.catchTag("late", async () => a.throwTag("late", await 2))).toBe(2);
    const rescued = () => "rescued";
    expect(a.breakable((brk) => b.rescue(() => brk(3), rescued))).toBe(3);
    expect(a.breakable((brk) => b.range(1).each((n) => n === 4 && brk(n)))).toBe(4);
    const swallowed = thrownBy(() =>
      b.catchTag("x", () => expect(b.isJump(thrownBy(() => a.throwTag("x")))).toBe(true)),
    );
    expect(swallowed).toBeInstanceOf(a.LocalJumpError);
  });

  test.each([
    ["ArgumentError", () => a.compare(1, "a")],
    ["UncaughtThrowError", () => a.throwTag("nowhere")],
    ["LocalJumpError", () => a.yieldTo(undefined)],
    ["StopIteration", () => a.from([]).next()],
    ["KeyError", () => new a.Hash().fetch(1)],
    ["NoMethodError", () => a.send({}, "gone")],
    ["CannotPauseError", () => [...a.enumerator((y) => a.loop(() => y.yield(1)), { readAhead: 2 })]],
  ])("%s", (name, raise) => {
    expect(thrownBy(raise)).toBeInstanceOf(b[name]);
    expect(new Error("other")).not.toBeInstanceOf(b[name]);
  });

  test("the end of an enumerator ends a loop", () => {
    const letters = a.from(["x", "y"]);
    const seen = [];
    b.loop(() => seen.push(letters.next()));
    expect(seen).toEqual(["x", "y"]);
  });

  test("Enumerables", () => {
    class Dice extends a.Enumerable {
      each(block) {
        for (const pips of [4, 2, 6]) block(pips);
      }
    }
    expect(new Dice()).toBeInstanceOf(b.Enumerable);
    expect(b.from(new Dice()).first(2)).toEqual([4, 2]);
    expect([...b.times(1).flatMap(() => new Dice())]).toEqual([4, 2, 6]);
    expect([...b.times(1).zip(new Dice(), a.range(7).lazy())]).toEqual([[0, 4, 7]]);
    expect(b.from([0]).chain(a.range(1, 100_000).lazy()).sum()).toBe(5000050000);
    expect(b.product(a.times(2), new Dice()).count()).toBe(6);
  });

  test("Lists", () => {
    const list = a.from([2, 1]).sort();
    expect(list).toBeInstanceOf(b.List);
    expect([b.eql(list, b.from([2, 1]).sort()), b.compare(list, [1, 3]), b.inspect(list)]).toEqual([
      true,
      -1,
      "[1, 2]",
    ]);
    expect(new b.Hash([[[1, 2], "found"]]).get(list)).toBe("found");
  });

  test("Hashes, maps and sets", () => {
    const hash = a.from(["x", "x"]).tally();
    expect(hash).toBeInstanceOf(b.Hash);
    expect([b.eql(hash, new b.Hash(hash)), b.inspect(hash)]).toEqual([true, '{"x" => 2}']);
    expect(b.eql(new a.ValueMap([[[1], 2]]), new b.ValueMap([[[1], 2]]))).toBe(true);
    expect(b.matches(new a.ValueSet([[1]]), [1])).toBe(true);
  });

  test("ranges", () => {
    expect([b.matches(a.range(1, 5), 2.5), b.matches(a.range(1, 5), 6)]).toEqual([true, false]);
    expect([...b.range(1, 9).grep(a.range(3, 4))]).toEqual([3, 4]);
    expect([b.from(a.range(1)).size, b.inspect(a.range(1, 5))]).toEqual([Infinity, "1..5"]);
    expect(b.eql(a.range(1, 5), b.range(1, 5))).toBe(a.eql(a.range(1, 5), a.range(1, 5)));
  });

  test("procs", () => {
    const strict = b.proc(a.lambda((x, y = 1) => x + y));
    expect([strict.isLambda, strict.arity]).toEqual([true, -2]);
  });

  test("async enumerators", async () => {
    const endless = () => a.asyncEnumerator(async (y) => a.loop(async () => y.yield("x")));
    expect(endless()).toBeInstanceOf(b.AsyncEnumerator);
    expect(await b.fromAsync(endless()).first(2)).toEqual(["x", "x"]);
    expect(await b.fromAsync(a.range(1)).zip(endless()).first()).toEqual([1, "x"]);
    expect(await b.fromAsync([1]).flatMap(endless).first(2)).toEqual(["x", "x"]);
    expect(await b.breakable((brk) => endless().each(brk))).toBe("x");
  });
});
