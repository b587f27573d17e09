import { compile } from "@blockwise/compiler";
import { describe, expect, test } from "vitest";
import { bothWays, effectsOf, IMPORTS } from "./support/run.ts";

const sitesIn = (text) => compile(IMPORTS + text, { filename: "input.ts" }).sites;

test("sites come in the order of the source, with their place and kind", () => {
  expect(sitesIn('breakable((brk) => brk());\n"é😀", from([]).sum();\n  enumerator((y) => y.yield(1));')).toEqual([
    { line: 3, column: 1, kind: "exit", compiled: true },
    { line: 4, column: 8, kind: "chain", compiled: true },
    { line: 5, column: 3, kind: "producer", compiled: true },
  ]);
});

test.each([
  ["from(xs, { size: 1 }).sum()", "leave its options out"],
  ["range(...bounds).map(f)", "write out the arguments of range"],
  ["range(low, 9).map(make())", "work it out before the chain"],
  ["from(xs).zip(...others)", "write each one out"],
  ["from(xs).lazy().map(f)", "write it out as far as its result"],
  ["from(xs).lazy().map(f).first(count())", "work it out before the chain"],
  ["from(xs).next()", "end the chain before it"],
  ["from(xs).take(-1)", "take cannot run here"],
  ["times(3, make())", "do that first"],
  ["breakable(body)", "must be written here"],
  ["breakable(async (brk) => brk())", "not async"],
  ["breakable(function again(brk) { again(brk); })", "make it an arrow function"],
  ["breakable(function (this: void, brk) { brk(); })", "must be a plain parameter"],
  ["breakable((brk) => keep(brk))", "only call it"],
  ["breakable((brk) => 1 + brk())", "make it a statement"],
  ["breakable((brk) => { try { brk(); } catch {} })", "move the exit out of the try"],
  ["breakable((brk) => { try { brk(); } finally { return 1; } })", "move the exit out of the try"],
  ["breakable((brk) => { xs.map(() => brk()); })", "a block that is not of loop"],
  ["breakable((brk) => eval('brk()'))", "move that to another file"],
  ["catchTag('t', () => { try { throwTag('t'); } catch {} })", "move the exit out of the try"],
  ["catchTag('t', async () => throwTag('t'))", "not async"],
  ["enumerator(produce)", "must be written here"],
  ["enumerator((y) => y.yield(1), { readAhead: 3 })", "leave readAhead and replay out"],
  ["enumerator((y) => keep(y))", "its yielder escapes"],
  ["enumerator(({ yield: give }) => give(1))", "must be a plain parameter"],
  ["enumerator((y) => xs.map((x) => y.yield(x)))", "a block that is not of loop"],
  ["enumerator((y) => xs.each(function () { y.yield(this); }))", "pass that in a variable"],
  ["enumerator((y) => xs.each(function () { loop(() => y.yield(arguments[0])); }))", "pass that in a variable"],
  ["class A extends Enumerable { each(this: A, block) { block(1); } }", "must be a plain parameter"],
  ["class A extends Enumerable { each(block) { super.each(block); } }", "it uses super"],
])("%s is left alone: %s", (text, reason) => {
  expect(sitesIn(text)[0]).toMatchObject({ compiled: false, reason: expect.stringContaining(reason) });
});

describe("sites are found by binding", () => {
  test.each([
    ['import { from as over } from "@blockwise/enumerator";', "over([1, 2]).sum()"],
    ['import * as all from "@blockwise/enumerator";', "all.from([1, 2]).map((n) => n).at(1) + 1"],
    ['import { from } from "blockwise/enumerator";', "from([1, 2]).sum()"],
    ['import * as control from "blockwise/control";', "control.breakable((brk) => brk(3))"],
  ])("%s", async (imports, text) => {
    const source = `${imports}\nlog(${text});`;
    const { sites, compiled } = await bothWays(source);
    expect([sites.map((site) => site.compiled), compiled[0]]).toEqual([[true], "3"]);
    expect(compile(source).code.includes('"@blockwise/')).toBe(imports.includes("@"));
  });

  test.each([
    "(from) => from(xs).sum()",
    "function f() { from(xs).sum(); { var from; } }",
    "function f() { from(xs).sum(); function from() {} }",
    "(function from() { from(xs).sum(); })",
    "try {} catch ({ from }) { from(xs).sum(); }",
    "for (const [from] of all) from(xs).sum();",
    "switch (n) { case 1: from(xs).sum(); case 2: let from; }",
    "class A { constructor(private from) { from(xs).sum(); } }",
    "namespace N { export const from = other; from(xs).sum(); }",
    "Array.from(xs).map(f)",
  ])("so this has none: %s", (text) => {
    expect(sitesIn(text)).toEqual([]);
  });
});

test("blockwise-ignore leaves the next statement alone, and only that", () => {
  const sites = sitesIn(
    "// blockwise-ignore: why\nexport const f = () => loop((brk) => brk(from(xs).sum()));\nfrom(xs).sum();",
  );
  expect(sites.map((site) => site.compiled)).toEqual([false, false, true]);
  expect(sites[0].reason).toContain("blockwise-ignore");
});

test.each([
  [
    "names that compiled code wants",
    "const blockwise = 1, library = 2, loopMap = 3, Math = 4, Array = 5; log(range(1, 3).map((n) => n + blockwise + library + loopMap));",
  ],
  ["no semicolons", "let a = 1\nfrom([a]).each(log)\nlog(breakable((brk) => {\na++\na > 1 && brk(a)\nlog(0)\n}))"],
  [
    "no semicolons in a twin",
    "const e = enumerator((y) => {\nlet a = log\ny.yield(1) || a(2)\ny.yield(\n)\n})\nlog([...e])",
  ],
  ["a yield over two lines", "log([...enumerator((y) => y.yield(\n))], [...enumerator((y) =>\ny\n.yield(2))]);"],
  [
    "a range from -0, or beyond the safe integers",
    "log(range(-0, 1).map((n) => n)); log(range(2 ** 53, 2 ** 53 + 4).map((n) => n));",
  ],
  ["a range that cannot be iterated", "log(from([]).sum()); range(0.5, 2).inject(log('first'));"],
  [
    "an argument that changes the source",
    "const s = new Set([1, 2]); log(from(s).union((s.add(3), [])).map((n) => n));",
  ],
  [
    "a later stage that throws first",
    "from([1, 2]).map((n) => { if (n > 1) throw 'map'; }).select(() => { throw 'select'; });",
  ],
  ["an exit from a block-less select", "log(breakable((brk) => { from([1, 2]).select().each((n) => brk(log(n))); }));"],
  [
    "an exit from a subclass's each",
    "class L extends List { each(block) { block(9); } } const l = new L([1]); log(breakable((brk) => { l.each((n) => brk(n)); }));",
  ],
  [
    "an exit from what a subclass inherits",
    "class L extends List { each(block) { block(9); } } const l = new L([1]); log(breakable((brk) => { l.forEach((n) => brk(n)); }), breakable((brk) => { l.eachWithIndex((n) => brk(n)); }));",
  ],
  [
    "a twin over a subclass",
    "class L extends List { each(block) { block(9); } } const l = new L([1]); log([...enumerator((y) => { l.each(y.yield); l.forEach(y.yield); l.eachWithIndex(y.yield); })]);",
  ],
  [
    "a readAhead that cannot be seen",
    "const options = { readAhead: 1 }, e = enumerator((y) => { for (;;) y.yield(1); }, options); log(e.next()); log(e.next());",
  ],
  [
    "an each that is given more",
    "class A extends Enumerable { each(b, n = 1) { b(n); } } log([...new A()], [...enumFor(new A(), 'each', 2)]);",
  ],
  [
    "a default that has effects",
    "const e = enumerator((y, n = log('default')) => y.yield(n)); log('made'); log(e.next());",
  ],
  [
    "a parameter that is declared again",
    "log([...enumerator((y) => { times(2, (i) => { function i() {} y.yield(typeof i); }); })]);",
  ],
  [
    "a parameter that hides the yielder",
    "log([...enumerator((y) => { y.yield(1); loop((brk) => { const y = 2; brk(y); }); })]);",
  ],
  [
    "a result of times or loop",
    "const e = enumerator((y) => times(2, y.yield)); e.next(); e.next(); try { e.next(); } catch (stop) { log(stop.result); }",
  ],
  [
    "a block that mutates the tuple",
    "log(from([1]).zip([2]).map((t) => (t.length = 1, t)).map(([a, b]) => [a, b]), from([1]).tally().map(([a, b, c]) => [a, b, c]));",
  ],
  [
    "a Hash's own order of arguments",
    "log(from([1, 1]).tally().select(([k, v]) => v > 1).map(([k]) => k), from(['ab']).tally().keys().map(([a]) => a), from(['ab']).zip([1]).flatMap((t) => t).take(1).map(([a]) => a));",
  ],
  ["two methods called each", "class A extends Enumerable { each(b) { b(1); } each(b) { b(2); } } log([...new A()]);"],
  ["a List's length as a target", "[from([1]).map((n) => n).length] = [0];"],
  [
    "an exit from a loop that has met a promise",
    "let n = 0; main(() => loop((brk) => ++n > 2 ? brk(n) : Promise.resolve()));",
  ],
  [
    "blocks that take from one iterator",
    "const it = [1, 2, 3, 4].values(); log(from([0, 0]).map(() => { const [a] = it; return a; }).map((a) => { const [b] = it; return [a, b]; }));",
  ],
  [
    "a throw of a promise, which is not waited for",
    "const sent = Promise.resolve(); log(catchTag('t', () => throwTag('t', sent)) === sent);",
  ],
  [
    "a throw after one that was swallowed",
    "log(catchTag('t', () => { try { throwTag('t', 1); } catch {} throwTag('t', 2); }));",
  ],
  [
    "a throw from a block that an each has kept",
    "let kept; const later = { each: (block) => { kept = block; } }; log(catchTag('t', () => { later.each((n) => throwTag('t', n)); kept(1); }));",
  ],
  [
    "a throw after its body has returned a promise",
    "const later = { each: async (block) => block(await 1) }; main(() => catchTag('t', () => later.each((n) => throwTag('t', n))));",
  ],
])("the meaning is kept with %s", async (_, text) => {
  const { sites, plain, compiled } = await bothWays(IMPORTS + text);
  expect(sites.some((site) => site.compiled)).toBe(true);
  expect(compiled).toEqual(plain);
});

test.each([
  "loop(() => { y.yield(1); return Promise.resolve(); })",
  "loop(() => Promise.resolve(y.yield(1)))",
  "loopWhile(() => Promise.resolve(true), () => y.yield(1))",
])("a cursor refuses a producer whose loop would go on after it has returned: %s", async (text) => {
  const { code } = compile(`${IMPORTS}log([...enumerator((y) => { ${text}; })]);`);
  expect(await effectsOf(code)).toEqual([expect.stringMatching(/^threw LocalJumpError: .*use asyncEnumerator$/)]);
});
