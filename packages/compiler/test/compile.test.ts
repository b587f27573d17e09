import { SourceMap } from "node:module";
import { compile } from "@blockwise/compiler";
import { parseSync } from "oxc-parser";
import { describe, expect, test } from "vitest";
import { evaluate, IMPORTS } from "./support/run.ts";

const EVERY_KIND = `${IMPORTS}from(xs).sum(); breakable((brk) => brk(1)); enumerator((y) => y.yield(1));`;

test("a file that imports nothing of ours comes back untouched and unparsed", () => {
  const code = 'import { from } from "rxjs"; from(xs).sum( this is no JavaScript';
  expect(compile(code)).toEqual({ code, map: null, sites: [] });
});

test("a file with nothing to compile comes back untouched", () => {
  const code = `${IMPORTS}from(xs).lazy();`;
  expect(compile(code)).toMatchObject({ code, map: null, sites: [{ compiled: false }] });
});

test("anything but text is refused", () => {
  expect(() => compile(Buffer.from(""))).toThrow("expected a module's text");
});

test("a syntax error names file, line and column", () => {
  const attempt = () => compile(`${IMPORTS}"é😀";\nconst é = ;`, { filename: "src/bad.ts" });
  expect(attempt).toThrow(SyntaxError);
  expect(attempt).toThrow(/^src\/bad\.ts:4:11: /);
});

test("compiling twice changes nothing more", () => {
  const { code } = compile(EVERY_KIND);
  expect(code).not.toBe(EVERY_KIND);
  expect(compile(code)).toMatchObject({ code, map: null });
});

test("compiled code that meets another version of the library says so", () => {
  const code = compile(EVERY_KIND).code.replace(/expectVersion\(".*?"\)/, 'expectVersion("0.0.1")');
  expect(() => evaluate(code, { xs: [] })).toThrow(/compiled for Blockwise version 0\.0\.1, .*compile it again/);
});

test.each([
  [
    "a.ts",
    "const n: number = from(<number[]>xs).map<number>((x: number): number => x satisfies number).sum();",
    "x satisfies number",
  ],
  ["a.ts", "const n = from(xs)\n  .map(f)\n  .first()!.size, m = from(xs)\n  .sum() as number;", "as number"],
  [
    "a.ts",
    "breakable<number>((brk: Exit<number>) => { xs!.forEach((x) => { brk(\nx,\n) as never; }); })!;",
    "Exit<number>",
  ],
  [
    "a.mts",
    "class A<T> extends Enumerable<T> { each(): E; each<U>(b?: B<U>): U { b?.(this.x as T); } }",
    "this.x as T",
  ],
  ["a.ts", "from(xs).zip(ys).sum(([x, y]: [number, number]) => x * y);", ": [number, number]"],
  [
    "a.tsx?v=1",
    "const list = <ul>{from(xs).map((x: X) => <li key={x}>{x}</li>).toArray()}</ul>;",
    "<li key={x}>{x}</li>",
  ],
  ["a.jsx", "enumerator((y) => y.yield(<this.Item />));", ".call(this"],
])("types and JSX stay in place in %s: %s", (filename, text, kept) => {
  const { code, sites } = compile(IMPORTS + text, { filename });
  expect(sites.map((site) => site.reason)).toEqual(sites.map(() => undefined));
  expect(sites).not.toEqual([]);
  expect(code).toContain(kept);
  expect(parseSync(filename.split("?")[0], code).errors).toEqual([]);
});

test.each([
  ["a block", "from([1])\n  .map((n) => n)\n  .each(() => {\n    fail();\n  });"],
  [
    "a block that an exit leaves",
    "breakable((brk) => {\n  [1].forEach((n) => {\n    n > 1 && brk();\n    fail();\n  });\n});",
  ],
  ["a twin", "enumerator((y) => {\n  loop(() => {\n    const n = 1;\n    fail();\n    y.yield(n);\n  });\n}).next();"],
  [
    "what follows a twin",
    "class A extends Enumerable {\n  each(block) { block(1); }\n  other() {\n    fail();\n  }\n}\nnew A().other();",
  ],
])("a stack trace from %s points at the user's line", (_, text) => {
  const { code, map } = compile(IMPORTS + text, { filename: "user.js" });
  let stack;
  evaluate(code, { fail: () => (stack ??= new Error().stack) }, "user.js");
  const [line, column] = /user\.js:(\d+):(\d+)/.exec(stack).slice(1).map(Number);
  expect(new SourceMap(map).findEntry(line - 1, column - 1)).toMatchObject({
    originalSource: "user.js",
    originalLine: 5,
    originalColumn: 4,
  });
});

describe("output grows linearly with the nesting of", () => {
  const nested = (depth, wrap, core) => (depth === 0 ? core : wrap(nested(depth - 1, wrap, core)));

  test.each([
    ["chains", (depth) => nested(depth, (inner) => `from(xs).map((x) => ${inner}).sum()`, "x")],
    ["exits", (depth) => nested(depth, (inner) => `loop((brk) => { xs.each((x) => { ${inner}; brk(); }); })`, "x")],
    [
      "loops in a producer",
      (depth) => `enumerator((y) => ${nested(depth, (inner) => `xs.each(() => ${inner})`, "y.yield(1)")})`,
    ],
    ["producers", (depth) => nested(depth, (inner) => `enumerator((y) => y.yield(${inner}))`, "1")],
    ["producers on one line", (depth) => "(class extends Enumerable { each(b) { b(1); } });".repeat(depth)],
  ])("%s", (_, write) => {
    const [small, middle, large] = [10, 20, 40].map((depth) => compile(IMPORTS + write(depth)));
    expect(large.sites.some((site) => site.compiled)).toBe(true);
    expect(parseSync("a.js", large.code).errors).toEqual([]);
    expect(large.code.length - middle.code.length).toBeLessThan(2.1 * (middle.code.length - small.code.length));
  });
});
