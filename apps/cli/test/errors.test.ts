import { describe, expect, test } from "vitest";
import { version } from "../package.json";
import { example, failure, output, run } from "./command.ts";

describe.concurrent("the command line", () => {
  test("--help fits one screen", async () => {
    const lines = (await output(["--help"])).trimEnd().split("\n");
    expect(lines.length).toBeLessThan(24);
    expect(lines.filter((line) => line.length > 80)).toEqual([]);
    expect(await output(["help"])).toBe(`${lines.join("\n")}\n`);
    expect(await output(["--version"])).toBe(`${version}\n`);
  });

  test("-f reads the expression, with statements and comments", async () => {
    const files = {
      "chain.js": "\ufeffconst twice = (n) => n * 2;\r\nlines.map(num).map(twice); // done\r\n",
      data: "4\n",
    };
    expect(await output(["-f", "chain.js", "data"], { files })).toBe("8\n");
  });

  test("all five libraries are in scope", async () => {
    const expression =
      "[eql([1], [1]), catchTag(t => throwTag(t, 2)), lambda((a, b) => 0).arity, pipe(3, n => n + 1), await fromAsync([5]).sum()]";
    expect(await output([expression])).toBe("true\n2\n2\n4\n5\n");
  });

  test("data is never evaluated", async () => {
    const stdin = 'a,"]);process.exit(9);(["\n1,process.exit(9)\n';
    expect(await output(["rows.flatMap(Object.values)"], { stdin })).toBe("1\nprocess.exit(9)\n");
  });

  test.each([
    [["--no-header"], /no expression/],
    [["1", "--ouput", "csv"], /unknown option --ouput; did you mean --output\?/],
    [["1", "-o", "csv"], /unknown option -o; did you mean --output\?/],
    [[example("sales.csv"), "rows.count()"], /is a file: the chain comes first/],
    [["1", "--output"], /--output needs a value/],
    [["1", "--output", "xml"], /--output takes one of "lines", .*not "xml"/],
    [["1", "--encoding", "klingon"], /--encoding takes/],
    [["1", "--encoding", "base-64"], /--encoding takes/],
    [["1", "--delimiter", "ab"], /--delimiter takes one character/],
    [["1", "--max-record", "lots"], /--max-record takes a size/],
    [["1", "--svg", "a.svg"], /--svg is not an option of/],
    [["trace", "1", "--limit", "0"], /--limit takes a positive/],
    [["-f", "missing.js"], /^missing.js: no such file/],
    [["lines.map("], /^syntax error in the expression/],
    [["lines\n.map(,)"], /^syntax error on line 2/],
    [["lines.map { |l| l }"], /a block is an arrow function/],
  ])("%j is a usage error", async (args, message) => {
    expect(await failure(args, {}, 2)).toMatch(message);
  });
});

describe.concurrent("an error in the expression", () => {
  test.each([
    ["lines.each_slice(2)", /did you mean eachSlice\?/],
    ["lines.map(l => l).talyl()", /did you mean tally\?/],
    ["lines.map(l => l.upcase())", /did you mean toUpperCase\?/],
    ["lines.to_a", /did you mean toArray\(\)\?/],
    ["lines.count", /did you mean count\(\)\?/],
    ["lines.length", /did you mean count\(\)\?/],
    ["lines.sum()", /num\(…\) reads a number/],
    ["lines.splice(1)", /write toArray\(\)\.splice/],
    ["liens.count()", /did you mean lines\?/],
    ["lines.first(1).tally()", /write from\(…\)\.tally/],
    ["lines.eachSlice(0)", /^ArgumentError: .*eachSlice/],
    ['throwTag("nowhere")', /^UncaughtThrowError/],
    ['throw "up"', /^the expression threw "up"$/],
    ['Promise.reject(new Error("late"))', /^late$/],
    ["new Promise(() => {})", /never settles/],
  ])("%s", async (expression, message) => {
    expect(await failure([expression], { stdin: "a\n" })).toMatch(message);
  });

  test("names the file and line being read, after the output so far", async () => {
    const files = { a: "1\n", b: "2\n{\n3\n" };
    const { status, stdout, stderr } = await run(["lines.map(JSON.parse)", "a", "b"], { files });
    expect({ status, stdout }).toEqual({ status: 1, stdout: "1\n2\n" });
    expect(stderr).toMatch(/^blockwise: b:2: SyntaxError: .*\n$/);
  });

  test("names the file but no line once the input has been read", async () => {
    expect(await failure(["lines.toArray().map(num)"], { stdin: "x\n1\n" })).toBe(
      'stdin: num cannot read "x" as a number',
    );
  });

  test.each(["lines.first(2).map(num)", "lines.take(2).toArray().map(num)", "num(lines.find(l => l == 'x'))"])(
    "names no line after the early exit of %s",
    async (chain) => {
      expect(await failure([chain], { stdin: "x\n1\n2\n" })).toBe('stdin: num cannot read "x" as a number');
    },
  );

  test.each([
    "lines.map(num).first(2)",
    "lines.map(l => lines.first(3) && num(l))",
    "for (const l of lines) num(l)",
    "fromAsync(lines).map(async l => num(l)).toArray()",
  ])("names the line of an error within %s", async (chain) => {
    expect(await failure([chain, "a"], { files: { a: "1\nx\n2\n3\n" } })).toMatch(/^a:2: num cannot read "x"/);
  });

  test("--debug adds the stack", async () => {
    expect((await run(["null.x", "--debug"])).stderr).toMatch(/\n +at /);
  });
});
