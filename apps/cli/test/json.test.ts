import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, output, result } from "./command.ts";

describe.concurrent("JSON", () => {
  test("every layout gives the same rows", async () => {
    const files = {
      "lines.jsonl": '{"a":1}\r\n\r\n{"a":2}',
      "lines.json": '{"a":1}\n{"a":2}\n',
      lines: '\ufeff{"a":1}\n{"a":2}\n',
      "array.JSON": '[{"a":1},{"a":2}]\n\n',
      indented: '\n[\n  {\n    "a": 1\n  } ,\n  {"a": 2}\n]',
      stream: '{\n"a": 1\n}\n{\n"a": 2\n}\n',
      mixed: '{"a":1}\n{\n "a": 2\n}\n',
      "array.jsonl": '[\n{"a":1},\n{"a":2}]',
      empty: "[ ]",
    };
    expect(await result(["rows.map(r => r.a).join()", ...Object.keys(files)], { files })).toMatch(/^(1,?2,?){8}$/);
  });

  test("lines of arrays are records, and one array holds records", async () => {
    expect(await result(["rows"], { stdin: "[1,2]\n[3]\n" })).toEqual([[1, 2], [3]]);
    expect(await result(["rows"], { stdin: "[1,2]\n" })).toEqual([1, 2]);
    expect(await result(["rows", "--input", "jsonl"], { stdin: "[1,2]\n" })).toEqual([[1, 2]]);
  });

  test("any array is split as JSON.parse reads it, wherever the reads fall", async () => {
    const isSmall = (value: unknown) => !/\d{16}/.test(JSON.stringify(value));
    const values = fc.sample(fc.jsonValue({ stringUnit: "grapheme-ascii" }).filter(isSmall), {
      seed: 1,
      numRuns: 8000,
    });
    const files = { "a.json": JSON.stringify(values, null, 1) };
    expect(await output(["rows", "a.json", "--output", "jsonl"], { files })).toBe(
      values.map((value) => `${JSON.stringify(value)}\n`).join(""),
    );
  });

  test("json is the whole document", async () => {
    expect(await output(["json.a.length + json.b"], { stdin: '{"a": [1, 2],\n"b": 3}' })).toBe("5\n");
    expect(await result(["json", "a.jsonl"], { files: { "a.jsonl": "1\n2\n" } })).toEqual([1, 2]);
    expect(await failure(["json"], { stdin: "{}\n{}\n" })).toMatch(/^stdin:2: json is one value.*rows/);
    expect(await failure(["json", "a", "b"])).toMatch(/several files/);
    expect(await failure(["json"], { stdin: "hello\n" })).toMatch(/^stdin:1: bad JSON/);
    expect(await failure(["json"])).toMatch(/is empty/);
  });

  test("an integer too large for a double keeps its digits", async () => {
    const line =
      '{"id":12345678901234567890,"n":[-9007199254740993,0.1234567890123456],"s":"\\"12345678901234567890"}\n';
    expect(await output(["rows"], { stdin: line })).toBe(line);
    expect(await output(["json.map(n => typeof n)"], { stdin: "[9007199254740991,9007199254740993]" })).toBe(
      "number\nbigint\n",
    );
  });

  test("a number beyond a double is printed as it was written", async () => {
    const stdin = '{"a":-1.5E+999,"b":[1e400,1e+300]}\n';
    expect(await output(["rows"], { stdin })).toBe(stdin);
    expect(await output(["rows.map(r => r.a < 0)"], { stdin })).toBe("true\n");
  });

  test.each([
    ['{"a":1}\n\n{"a":}\n', /^stdin:3: bad JSON/],
    ['[\n{"a":1},\n{"a":\n\n oops,\n"b":2}]', /^stdin:5: bad JSON/],
    ['{\n"a":1,\n}', /^stdin:3: bad JSON/],
    ["[1,\n2,\n]", /^stdin:3: bad JSON: expected a value but found \]/],
    ["[1\n2]", /^stdin:2: bad JSON: expected , or \]/],
    ['[1,\n"a\n"]', /^stdin:2: bad JSON: a string is not closed/],
    ["[1,\n2", /^stdin:2: bad JSON: the input ends/],
    ["[1,\n2] 3", /^stdin:2: more follows/],
    [`{}\n${"[".repeat(1001)}${"]".repeat(1001)}\n`, /^stdin:2: .*nested more than 1000/],
  ])("fault %# is an error at its line", async (stdin, message) => {
    expect(await failure(["rows.count()"], { stdin })).toMatch(message);
  });

  test("a fault that the chain never reaches is none", async () => {
    expect(await output(["rows.first(2)"], { stdin: "[1,2,,]" })).toBe("1\n2\n");
  });

  test("the deepest JSON allowed can be printed", async () => {
    const deep = `${'{"a":'.repeat(1000)}1${"}".repeat(1000)}\n`;
    expect(await output(["json"], { stdin: deep })).toBe(deep);
  });
});
