import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { widthOf } from "../src/terminal/width.ts";
import { ENTRY, env, failure, folderWith, output, run, type Setting, watch } from "./command.ts";

const trace = (chain: string, args: string[] = [], setting?: Setting) => output(["trace", chain, ...args], setting);

/** The picture's rows, each as its label and its marks. */
const rowsOf = (picture: string) =>
  picture
    .split("\n")
    .filter((line) => line.includes("│"))
    .map((line) => line.replaceAll("·", "").replace(" │", ":").replace(/ +/g, " ").trim());

async function svgOf(chain: string, ...args: string[]) {
  const cwd = folderWith();
  const child = spawn(process.execPath, [ENTRY, "trace", chain, "--svg", "out.svg", ...args], { cwd, env });
  return { ...(await watch(child).finished), svg: readFileSync(join(cwd, "out.svg"), "utf8") };
}

describe.concurrent("in the terminal", () => {
  test.each([
    ["map(async n => n * 2", "map: 2 4 6"],
    ["select(async n => n > 1", "select: ✗1 2 3"],
    ["flatMap(async n => [n, -n]", "flatMap: 1 -1 2 -2 3 -3"],
  ])("a concurrent %s shows the values, and not the pool's records", async (call, row) => {
    const picture = await trace(`fromAsync([1, 2, 3]).${call}, { concurrency: 2 })`);
    expect(rowsOf(picture).slice(1)).toEqual(["concurrently: 1 2 3", row]);
  });

  test("eager is stage after stage", async () => {
    expect(await trace("range(1, 3).map(n => n * n).select(n => n > 1).first(1)")).toBe(`Stage after stage
    1..3 │ 1  2  3  ·   ·  ·  ·
     map │ 1  4  9  ·   ·  ·  ·
  select │ ·  ·  ·  ✗1  4  9  ·
first(1) │ ·  ·  ·  ·   ·  ·  4■

time →   x passed on   ✗x dropped   ■ stopped
=> [4]
`);
  });

  test("lazy is value after value", async () => {
    expect(await trace("range(1, 3).lazy().map(n => n * n).select(n => n > 1).first(1)")).toBe(`Value after value
    1..3 │ 1   2
     map │ 1   4
  select │ ✗1  4
first(1) │ ·   4■

time →   x passed on   ✗x dropped   ■ stopped
=> [4]
`);
  });

  test.each([
    ["from([0, 2]).lazy().flatMap(n => Array(n).fill(n))", ["[0, 2]: 0 2", "flatMap: ✗0 2 2"]],
    ["range(1, 3).eachSlice(2)", ["1..3: 1 2 3", "eachSlice(2): (1) [1, 2] (3) [3]"]],
    ["range(1, 2).zip(range(5))", ["1..2: 1 2", "zip(5..): [1, 5] [2, 6]"]],
    ["range(1, 2).groupBy(n => 0).map(([, v]) => v.length)", ["1..2: 1 2", "groupBy: (1) (2) [0, [1, 2]]", "map: 2"]],
    ["from([1, 2]).sum() * 2", ["[1, 2]: 1 2", "sum: (1) (2) => 3"]],
    ["from([1]).each(n => n)", ["[1]: 1", "each: (1)"]],
    ["range(1).lazy().take(0)", ["1..:", "take(0): ■"]],
    ["breakable(brk => range(1).each(n => n > 1 && brk(n)))", ["1..: 1 2", "each: (1) ■"]],
    ["fromAsync([1, 2, 3]).map(async n => -n).take(2)", ["[1, 2, 3]: 1 2", "map: -1 -2", "take(2): -1 -2■"]],
    ["from([[1]]).lazy().tapEach(a => a.push(2))", ["[[1]]: [1]", "tapEach: [1, 2]"]],
    ["from([{ inspect() { throw 1 } }]).count()", ["#<object>: #<object>", "count: (#<object>)"]],
  ])("%s", async (chain, rows) => {
    expect(rowsOf(await trace(chain))).toEqual(rows);
  });

  test("cursors that take turns share a time line", async () => {
    const picture = await trace("const a = from([1, 2]), b = from([7]); [a.next(), b.next(), a.next()]");
    expect(picture).toContain("[1, 2] │ 1  ·  2\n   [7] │ ·  7  ·\n");
  });

  test("lines and rows are named, and read once", async () => {
    expect(rowsOf(await trace("lines.grep(/b/)", [], { stdin: "a\nb\n" }))).toEqual([
      'lines: "a" "b"',
      'grep(/b/): ✗"a" "b"',
    ]);
    const files = { "a.csv": "n\n1\n" };
    expect(rowsOf(await trace("rows.each(r => r.n)", ["a.csv"], { files }))).toEqual([
      'rows: {n: "1"}',
      'each: ({n: "1"})',
    ]);
  });

  test("a long picture wraps into bands that lose nothing, measured in columns", async () => {
    const picture = await trace('range(1, 40).map(n => "東" + n)');
    expect(Math.max(...picture.split("\n").map(widthOf))).toBeLessThanOrEqual(80);
    const mapped = rowsOf(picture).filter((row) => row.startsWith("map"));
    expect(mapped.length).toBeGreaterThan(1);
    expect(mapped.join().match(/東\d+/g)).toEqual(Array.from({ length: 40 }, (_, at) => `東${at + 1}`));
  });

  test("control characters are spelt out", async () => {
    const picture = await trace('lines.map(l => ({ inspect: () => l + "\\n" }))', [], { stdin: "\x1b[2J\u202e\n" });
    expect(picture).toContain("\\u001b[2J\\u202e\\n");
    expect(picture.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  test.each([
    "range(1).map(n => n)",
    "range(1).lazy().map(n => n)",
    "fromAsync(range(1)).map(async n => n)",
    "const e = range(1).lazy().map(n => n); for (;;) try { e.next() } catch {}",
  ])("an endless run is cut: %s", async (chain) => {
    const picture = await trace(chain, ["--limit", "5"]);
    expect(rowsOf(picture).map((row) => row.split(": ")[1])).toEqual(["1 2 3", "1 2"]);
    expect(picture).toMatch(/Cut after 5 events; --limit shows more.\n$/);
  });

  test("an error is drawn where it arose, and then reported", async () => {
    const { status, stdout, stderr } = await run(["trace", "lines.map(JSON.parse)"], { stdin: "1\n?\n" });
    expect(rowsOf(stdout)).toEqual(['lines: "1" "?"', "map: 1 ! SyntaxError"]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^blockwise: .*:2: SyntaxError/);
  });

  test("an expression with no chain has no picture", async () => {
    expect(await failure(["trace", "1 + 1"])).toBe("nothing to draw: no chain read a value; the result is 2");
  });
});

describe.concurrent("as SVG", () => {
  test("text stays text, and holds nothing that XML forbids", async () => {
    const { svg } = await svgOf('from([{ inspect: () => "<b>&\\0\\uffff\\ud800" }]).count() /* ]]></svg>\x01 */');
    expect(svg).toContain("&#60;b&#62;&#38;\\u0000\ufffd\ufffd");
    expect(svg).toContain("]]&#62;&#60;/svg&#62;\\u0001");
    expect(new Set(svg.match(/(?<=<)\w+/g))).toEqual(new Set(["svg", "title", "style", "rect", "path", "text", "g"]));
    expect(svg.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\uffff]/u);
  });

  test("a cut is told in the picture and on standard error", async () => {
    const { svg, status, stdout, stderr } = await svgOf("range(1).lazy().toArray()");
    expect(svg).toContain("Cut after 200 events");
    expect([status, stdout, stderr]).toEqual([0, "", "blockwise: Cut after 200 events; --limit shows more.\n"]);
  });

  test("a file that is no picture is not written over, and a bad path is reported", async () => {
    expect(await failure(["trace", "lines", "--svg", "data.csv"], {}, 2)).toMatch(/ends in .svg, not "data.csv"/);
    expect(await failure(["trace", "times(1)", "--svg", "no/such.svg"])).toMatch(/^cannot write the picture: ENOENT/);
  });

  test("the README's picture is current (vitest --update draws it again)", async ({ expect }) => {
    const { svg } = await svgOf(`({
  eager: range(1, 5).map(n => n * n).select(n => n % 2).first(2),
  lazy:  range(1, 5).lazy().map(n => n * n).select(n => n % 2).first(2),
})`);
    await expect(svg).toMatchFileSnapshot("../../../docs/images/trace.svg");
  });
});
