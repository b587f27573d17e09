import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, output, result } from "./command.ts";

const amounts = "rows.map(r => num(r.amount))";

describe.concurrent("num", () => {
  test("reads numbers as people write them", async () => {
    const cases = [
      ["1,234.50", 1234.5],
      ["1.234,50", 1234.5],
      ["1 234", 1234],
      ["1\u202f234,5", 1234.5],
      ["1'234.50", 1234.5],
      ["1,234,567", 1234567],
      ["1.234.567", 1234567],
      ["12,34,567.5", 1234567.5],
      ["0.125", 0.125],
      ["0,125", 0.125],
      ["1234.567", 1234.567],
      ["1,5", 1.5],
      [".5", 0.5],
      [" 007 ", 7],
      ["+3", 3],
      ["(12)", -12],
      ["−3", -3],
      ["12-", -12],
      ["$5", 5],
      ["-$5", -5],
      ["$-5", -5],
      ["($1,200.00)", -1200],
      ["5,50 €", 5.5],
      ["EUR 5", 5],
      ["R$ 5", 5],
      ["12%", 0.12],
      ["1,1 %", 0.011],
      ["1.234E+03", 1234],
      ["1,5e-2", 0.015],
      ["１２．５", 12.5],
      [7, 7],
      ["", null],
      [null, null],
    ];
    expect(await result(["json.map(([cell]) => [cell, num(cell)])"], { stdin: JSON.stringify(cases) })).toEqual(cases);
    expect(await output(['[num(" ") === undefined, num("12345678901234567890")]'])).toBe(
      "true\n12345678901234567890\n",
    );
  });

  test("refuses the rest, and shows the text", async () => {
    const cells = [
      "n/a",
      "NaN",
      "Infinity",
      "0x10",
      "5 kg",
      "5 PCS",
      "1,23,4",
      "1.2.3",
      "12 34",
      "1,234.5,6",
      "(5",
      "--5",
      "-",
      "1e999",
      "2024-03-01",
      "#DIV/0!",
      "$5%",
    ];
    const messages = await result(["json.map(cell => rescue(() => num(cell), e => e.message))"], {
      stdin: JSON.stringify(cells),
    });
    expect(messages).toEqual(cells.map((cell) => `num cannot read "${cell}" as a number`));
    expect(await failure(["num([1])"])).toBe("num wants text or a number, but got [1]");
  });

  test("reads plain decimals exactly as Number does", async () => {
    const cells = fc.sample(fc.stringMatching(/^-?\d{1,12}(\.(\d\d?|\d{4,9}))?$/), { seed: 1, numRuns: 5000 });
    expect(await result(["lines.reject(l => Object.is(num(l), Number(l)))"], { stdin: cells.join("\n") })).toEqual([]);
  });

  test.each([
    ["a", "03.2024", "11.2024"],
    ["a", "2024.01", "2024.11"],
    ["a", "24.12", "31.12"],
    ["a", "1.9", "1.10"],
    ["a", "1.", "2."],
    ["a", "1.2", "1.2.100"],
    ["appVersion", "1.2", "1.100"],
    ["tag_ids", "4,17", "2,9"],
  ])("takes no mark from a column %s of %s and %s", async (name, one, other) => {
    expect(await failure([amounts], { stdin: `${name};amount\n${one};1.250\n${other};2.300\n` })).toMatch(/ambiguous/);
  });

  test("names the file of an empty or unreadable cell, also after groupBy", async () => {
    const files = { good: "k,n\na,1\n", gap: "k,n\na,\n", bad: "k,n\na,lots\n" };
    const grouped = "rows.groupBy(r => r.k).transformValues(g => from(g).sum(r => num(r.n)))";
    expect(await failure([grouped, "good", "gap"], { files })).toMatch(/^gap: .*\n.*empty cell/);
    expect(await failure([grouped, "bad", "good"], { files })).toBe('bad: num cannot read "lots" as a number');
    expect(await failure(["rows.tallyBy(r => r.k, r => num(r.n))", "gap"], { files })).toMatch(
      /^gap:2: .*\n.*empty cell/,
    );
  });

  test("never guesses at 1,234", async () => {
    expect(await failure([amounts], { stdin: "id;amount\n1;7\n2;1,234\n" })).toMatch(
      /^stdin:3: "1,234" is ambiguous.* 1234 with --decimal \. and 1\.234 with --decimal ,$/,
    );
    expect(await failure([amounts], { stdin: "id;amount\n1;1,234\n2;1,5\n3;2.5\n" })).toMatch(/ambiguous/);
    expect(await failure([amounts], { stdin: "release;amount\n1.2;1,234\nbeta;5\n" })).toMatch(/ambiguous/);
  });

  test("--decimal settles it, and holds every cell to it", async () => {
    expect(await result(['[num("1,234"), num("1.234")]', "--decimal", ","])).toEqual([1.234, 1234]);
    expect(await failure(['num("1.5")', "--decimal", ","])).toBe('num cannot read "1.5" with --decimal ,');
  });

  test("the cell's own column is the best evidence, then other columns of numbers", async () => {
    expect(await result([amounts], { stdin: "rate;amount\n1.5;1.234\n2.5;7,25\n" })).toEqual([1234, 7.25]);
    expect(await result([amounts], { stdin: "rate;amount\n1,5;1.234\n" })).toEqual([1234]);
    expect(await result(["lines.map(num)"], { stdin: "1.234\n2.5\n" })).toEqual([1.234, 2.5]);
    expect(await result(["json.map(r => num(r.a))"], { stdin: '[{"a":"1,234"},{"a":"2.50"}]' })).toEqual([1234, 2.5]);
  });

  test("evidence counts from anywhere in a file, also once it has been read", async () => {
    const files = { a: `id;amount\n1;1.234\n${"2;0\n".repeat(50_000)}3;0,5\n` };
    expect(await output([`${amounts}.sum()`, "a"], { files })).toBe("1234.5\n");
    expect(await output(["from(rows.toArray()).sum(r => num(r.amount))"], { stdin: files.a })).toBe("1234.5\n");
  });

  test("each file speaks for itself", async () => {
    const files = { us: "id;amount\n1;1,234\n2;0.5\n", de: "id;amount\n1;1,234\n2;0,5\n" };
    expect(await result([amounts, "us", "de"], { files })).toEqual([1234, 0.5, 1.234, 0.5]);
    expect(await failure(["rows.toArray().map(r => num(r.amount))", "us", "de"], { files })).toMatch(/ambiguous/);
  });
});
