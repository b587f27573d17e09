import { describe, expect, test } from "vitest";
import { failure, output } from "./command.ts";

const PAIRS = 'from([["a", 1], ["a", 1], ["b", 2]]).tally()';

describe.concurrent("output", () => {
  test.each([
    [
      "lines",
      '["a", 1, null, undefined, [1, "b"], { c: 2n ** 64n }, NaN]',
      'a\n1\nnull\nnull\n[1,"b"]\n{"c":18446744073709551616}\nNaN\n',
    ],
    ["lines", "undefined", ""],
    ["lines", '"one line\\n"', "one line\n"],
    [
      "lines",
      '{ list: range(1, 2).map(n => range(1, n)), set: new Set([1]), hash: from(["a"]).tally() }',
      '{"list":[[1],[1,2]],"set":[1],"hash":{"a":1}}\n',
    ],
    ["lines", PAIRS, '["a",1]\t2\n["b",2]\t1\n'],
    ["lines", 'new Map([["a\\tb", "c\\nd"]])', "a\\tb\tc\\nd\n"],
    ["lines", "Promise.resolve([1, 2])", "1\n2\n"],
    ["lines", "fromAsync([1, 2]).map(async n => n * 2)", "2\n4\n"],
    ["lines", "enumerator(y => { y.yield(1); console.log('between'); y.yield(2) })", "1\nbetween\n2\n"],
    ["json", "range(1, 2)", "[\n  1,\n  2\n]\n"],
    ["json", '"a"', '"a"\n'],
    ["json", "from([2, 1, 2]).tally()", '{"2":2,"1":1}\n'],
    ["json", 'from([1, "1"]).tally()', '[[1,1],["1",1]]\n'],
    ["json", PAIRS, '[[["a",1],2],[["b",2],1]]\n'],
    ["jsonl", '["a", new Date(0)]', '"a"\n"1970-01-01T00:00:00.000Z"\n'],
    ["csv", '[{ a: 1, b: "x,\\"y\\"" }, { c: [1, 2], a: null }]', 'a,b,c\n1,"x,""y""",\n,,"[1,2]"\n'],
    ["csv", PAIRS, 'key,value\n"[""a"",1]",2\n"[""b"",2]",1\n'],
    [
      "csv",
      'from(["ax", "ay", "bx"]).groupBy(w => w[0]).transformValues(g => from(g).tallyBy(w => w[1]))',
      "key,x,y\na,1,1\nb,1,\n",
    ],
    [
      "csv",
      '[{ "=a": "=1+1", b: "@x", c: "-2+3", d: "-2.5", e: -1, f: " +x", g: "x;=1" }]',
      "'=a,b,c,d,e,f,g\n'=1+1,'@x,'-2+3,-2.5,-1,' +x,\"x;=1\"\n",
    ],
    [
      "table",
      '[{ city: "東京", n: 5 }, { city: "Zu\\u0308rich\\n", n: 0.1 + 0.2 }]',
      "city        n\n────────  ───\n東京        5\nZu\u0308rich\\n  0.3\n",
    ],
    ["table", '[["a", 10], ["bb", 2]]', "a   10\nbb   2\n"],
    [
      "csv",
      '["-$5.00", "-.5", "+5 €", "-1 234", "-", "-A$5", "-5-5", "-$5+x"]',
      "-$5.00\n-.5\n+5 €\n-1 234\n-\n'-A$5\n'-5-5\n'-$5+x\n",
    ],
    ["table", "[]", ""],
    ["bars", 'new Map([["a", 4], ["東", 1], ["c", 0]])', `a   4  ${"█".repeat(72)}\n東  1  ${"█".repeat(18)}\nc   0\n`],
    ["bars", '[["a", -1], ["b", 1n]]', `a  -1  ${"█".repeat(36)}\nb   1  ${" ".repeat(36)}${"█".repeat(36)}\n`],
  ])("%s of %s", async (format, expression, expected) => {
    expect(await output([expression, "--output", format])).toBe(expected);
  });

  test.each([
    ["lines", "({ all: range(1) })", /endless/],
    ["lines", "const a = []; a.push(a); a", /contains itself/],
    ["lines", "[Promise.resolve(1)]", /holds a promise/],
    ["csv", "from([{ a: 1 }, { b: 2 }]).lazy()", /column "b" turns up.*toArray/],
    ["bars", '["a"]', /Hash of numbers.*got "a"/],
  ])("%s of %s is refused", async (format, expression, message) => {
    expect(await failure([expression, "--output", format])).toMatch(message);
  });

  test("each prints only what its block does", async () => {
    expect(await output(["lines.each(l => console.log(l + l))"], { stdin: "a\n" })).toBe("aa\n");
    expect(await output(["lines.map(Number).each(n => console.log(n + 1))"], { stdin: "1\n" })).toBe("2\n");
  });

  test("a pipe gets control characters as they are", async () => {
    expect(await output(["lines"], { stdin: "\x1b[31ma\0\n" })).toBe("\x1b[31ma\0\n");
  });
});
