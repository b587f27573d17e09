import { compile } from "@blockwise/compiler";
import { describe, expect, test } from "vitest";
import { Writer } from "./support/programs.ts";
import { bothWays, effectsOf } from "./support/run.ts";

/** For a longer search: PROGRAMS=20000. */
const PROGRAMS = Number(process.env.PROGRAMS ?? 300);

const BY_EACH = `try { log("ended", source.each((value) => void log("got", value))) } catch (error) { log(error) }`;
const BY_CURSOR = `const cursor = from(source);
try { for (;;) log("got", cursor.next()) } catch (error) { error instanceof StopIteration ? log("ended", error.result) : log(error) }`;
const TWO_BY_EACH = `let seen = 0;
try { breakable((stop) => { source.each((value) => { log("got", value); if (++seen === 2) stop() }) }) } catch (error) { log(error) }`;
const TWO_BY_CURSOR = `let seen = 0;
try { for (const value of source) { log("got", value); if (++seen === 2) break } } catch (error) { log(error) }`;

/** Holds the programs of many seeds to `check`, and returns the share of their sites of one kind that compiled. */
async function shareCompiled(kind, check) {
  const all = [];
  for (let seed = 1; seed <= PROGRAMS; seed++) {
    const sites = await check(() => new Writer(seed * 7919));
    // The first lines are the same in every program.
    all.push(...sites.filter((site) => site.kind === kind && site.line > 12));
  }
  return all.filter((site) => site.compiled).length / all.length;
}

async function agrees(source) {
  const { plain, compiled, sites } = await bothWays(source);
  expect(plain.join(), source).not.toMatch(/SyntaxError|ReferenceError/);
  expect(compiled, source).toEqual(plain);
  return sites;
}

describe("a program has the same results, errors and order of effects when compiled", () => {
  test("chains", async () => {
    expect(await shareCompiled("chain", (writer) => agrees(writer().chains()))).toBeGreaterThan(0.6);
  });

  test("exits", async () => {
    expect(await shareCompiled("exit", (writer) => agrees(writer().exits()))).toBeGreaterThan(0.5);
  });

  test("throws", async () => {
    expect(await shareCompiled("exit", (writer) => agrees(writer().throws()))).toBeGreaterThan(0.5);
  });

  test("producers read by each", async () => {
    expect(await shareCompiled("producer", (writer) => agrees(writer().producer(BY_EACH)))).toBeGreaterThan(0.5);
  });
});

test.each([
  ["to its end", BY_EACH, BY_CURSOR],
  ["for two values", TWO_BY_EACH, TWO_BY_CURSOR],
])("read %s, a cursor over a compiled producer does what each does, in step", async (_, byEach, byCursor) => {
  const share = await shareCompiled("producer", async (writer) => {
    const source = writer().producer(byCursor);
    const { code, sites } = compile(source);
    const expected = await effectsOf(writer().producer(byEach));
    if (expected.join().includes("enough")) return sites;
    const actual = await effectsOf(code);
    // Nothing can pause the each of Pushing, which is left alone, so its effects come early.
    const pauses = sites.every((site) => site.kind !== "producer" || site.compiled || site.line < 12);
    const isExact = pauses && source.split("new Pushing").length === 1;
    const seen = (effects) => effects.filter((effect) => isExact || /^'(got|ended)'/.test(effect));
    if (pauses) expect(seen(actual), source).toEqual(seen(expected));
    return sites;
  });
  expect(share).toBeGreaterThan(0.5);
});
