import { spawn } from "node:child_process";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { ENTRY, env, example, failure, output, result, run, watch } from "./command.ts";

const rowsOf = (stdin: string, ...flags: string[]) => result(["rows", ...flags], { stdin });

describe.concurrent("a table as people save it", () => {
  test("totals by city", async () => {
    const chain = "rows.tallyBy(r => r.city, r => num(r.amount))";
    expect(await output([chain, example("sales.csv")])).toBe(
      "Lisbon\t367.75\nOslo\t428.25\nZürich\t1152\nSão Paulo\t258.75\n",
    );
  });

  const forms = {
    clean: "city,amount\nOslo,007\nZürich,2\n",
    "BOM and CRLF": "\ufeffcity,amount\r\nOslo,007\r\nZürich,2",
    CR: "city,amount\rOslo,007\rZürich,2\r",
    "Excel's Unicode text": iconv.encode("city\tamount\r\nOslo\t007\r\nZürich\t2\r\n", "utf-16le", { addBOM: true }),
    semicolons: "city;amount\nOslo;007\nZürich;2\n",
    pipes: "city|amount\nOslo|007\nZürich|2\n",
    "sep line": "sep=:\ncity:amount\nOslo:007\nZürich:2\n",
    quoted: '"city","amount"\n"Oslo","007"\n"Zürich","2"\n',
    spaced: 'city, amount\nOslo, "007"\nZürich, 2\n',
    "spaced, but not before a quote": 'city, amount\nOslo,"007"\nZürich,  2\n',
    comments: "# Exported: 2024-05-01\n# By: a, b, c\ncity,amount\nOslo,007\nZürich,2\n",
    "padded header": " city , amount \nOslo,007\nZürich,2\n",
    "empty rows": "\n\ncity,amount\n\nOslo,007\n,\n  \nZürich,2\n\n",
    "trailing delimiter": "city,amount,\nOslo,007,\nZürich,2,\n",
    "trailing delimiter in rows": "city,amount\nOslo,007,\nZürich,2,\n",
    "trailing delimiter in header": "city,amount,\nOslo,007\nZürich,2\n",
    title: "Sales\ncity,amount\nOslo,007\nZürich,2\n",
    "padded title": "Sales,\n,\ncity,amount\nOslo,007\nZürich,2\n",
    "title with a comma": "Sales, by city\n\ncity,amount\nOslo,007\nZürich,2\n",
    "title with commas above semicolons": "Sales, by city, 2024\ncity;amount\nOslo;007\nZürich;2\n",
    "labelled values": "Sales\nExported:,2024-05-01\n\ncity,amount\nOslo,007\nZürich,2\n",
  };

  test("every form gives the same rows", async () => {
    const names = Object.keys(forms);
    const rows = await result(["rows.eachSlice(2)", ...names], { files: forms });
    const clean = [
      { city: "Oslo", amount: "007" },
      { city: "Zürich", amount: "2" },
    ];
    expect(names.map((name, at) => [name, rows[at]])).toEqual(names.map((name) => [name, clean]));
  });

  test("any cells survive quoting, wherever the reads fall", async () => {
    const cell = fc.string({ unit: fc.constantFrom("a", "é", "😀", '"', ",", ";", "\n", " "), maxLength: 30 });
    const rows = fc.sample(fc.record({ a: cell, b: cell, c: fc.constant("x") }), { seed: 1, numRuns: 20_000 });
    const line = (row: object) => Object.values(row).map((text) => `"${text.replaceAll('"', '""')}"`);
    const files = { "t.csv": `a,b,c\n${rows.map((row) => line(row).join(",")).join("\n")}` };
    expect(await output(["rows", "t.csv"], { files })).toBe(rows.map((row) => `${JSON.stringify(row)}\n`).join(""));
  });

  test("a cell may span many reads, and lines are still counted", async () => {
    const stdin = `a,b\n"${'say ""hi""\r\n'.repeat(50_000)}",1\nragged\n`;
    const { stdout, stderr } = await run(["rows.map(r => r.a.length)"], { stdin });
    expect(stdout).toBe("450000\n");
    expect(stderr).toMatch(/stdin:50003: this row has 1 cell/);
  });

  test("decimal commas are not delimiters", async () => {
    expect(await rowsOf("1,5;2,5\n3,5;4,5\n", "--no-header")).toEqual([
      ["1,5", "2,5"],
      ["3,5", "4,5"],
    ]);
    expect(await rowsOf("price\n1,5\n2,25\n")).toEqual([{ price: "1,5" }, { price: "2,25" }]);
  });

  test("--delimiter and --input overrule the content", async () => {
    expect(await rowsOf("a;b,c\n1;2,3\n", "--delimiter", ",")).toEqual([{ "a;b": "1;2", c: "3" }]);
    expect(await rowsOf("[a],b\n1,2\n", "--input", "tsv")).toEqual([{ "[a],b": "1,2" }]);
  });

  test("a title that could be data is told", async () => {
    const { stdout, stderr } = await run(["rows"], { stdin: "Staff\nname,city\nAnn,Oslo\n" });
    expect(stdout).toBe('{"name":"Ann","city":"Oslo"}\n');
    expect(stderr).toContain('took line 2 for the header, and "Staff" for a title');
  });

  test("a row of group names above the header is a title", async () => {
    const { stdout } = await run(["rows.map(r => r.e)"], { stdin: "Place,,,Values,\na,b,c,d,e\nx,y,z,1,2\n" });
    expect(stdout).toBe("2\n");
  });

  test("a row of totals is data, and is told", async () => {
    const { stdout, stderr } = await run(["rows.count()"], { stdin: "city,n\nOslo,1\nTotal,1\n" });
    expect(stdout).toBe("2\n");
    expect(stderr).toContain('the last row, "Total", looks like a total');
  });

  test("a header alone, or nothing, has no rows", async () => {
    expect(await result(["rows", "a", "b"], { files: { a: "x,y\n", b: "" } })).toEqual([]);
  });

  test.each([
    ["a,b\n1,2\n3\n", /^stdin:3: this row has 1 cell, but the header has 2: "3"/],
    ["a,b\n1,2,3\n4,5,6\n", /^stdin:2: this row has 3 cells/],
    ["name,city\nAnn,Oslo,x\nBob,Rome,y\n", /^stdin:2: this row has 3 cells/],
    ["a,b,c\nx,1,\ny,1,234,5\n", /^stdin:3: this row has 4 cells.*\n.*--ragged/],
    ['a,b\n"1\n1",2\n"3,4\n5,6\n', /^stdin:4: a quote in this row is never closed/],
    ['a,b\n1,2\n"3"x,4\n', /^stdin:3: broken quote/],
    ['"a,b\n1,2\n', /^stdin:1: a quote in this row is never closed/],
  ])("%j is refused", async (stdin, message) => {
    expect(await failure(["rows.count()"], { stdin })).toMatch(message);
  });
});

describe.concurrent("a huge row", () => {
  // A heap of this size holds the text a few times over, but not an object for each quote or comma.
  const inSmallHeap = (stdin: string) => {
    const args = ["--max-old-space-size=120", ENTRY, "rows.map(r => r.b.length)"];
    const { child, finished } = watch(spawn(process.execPath, args, { env }));
    child.stdin.end(stdin);
    return finished;
  };

  test.each([",", ", "])("of doubled quotes after %j is read", async (gap) => {
    const outcome = await inSmallHeap(`a${gap}b\n1${gap}"x${'""'.repeat(5e6)}"\n`);
    expect(outcome).toEqual({ status: 0, stdout: "5000001\n", stderr: "" });
  });

  test.each([
    [",", "this row has more than 1000000 cells"],
    ['"x', "broken quote"],
  ])("of %j is refused", async (unit, message) => {
    const { status, stderr } = await inSmallHeap(`a,b\n1,${unit.repeat(1e7 / unit.length)}\n`);
    expect(stderr).toContain(`stdin:2: ${message}`);
    expect(status).toBe(1);
  });

  test("of spaces and digits is sampled in bounded time", async () => {
    const stdin = `a,b\n1,${" ".repeat(400_000)}x${"1".repeat(400_000)} x\n${"1".repeat(400_000)},2\n`;
    expect(await output(["rows.count()"], { stdin })).toBe("2\n");
  });

  test("keeps every quote, in and out, wherever its pieces end", async () => {
    const stdin = `a,b\n1,"${'x""""yz'.repeat(100_000)}"\n`;
    expect((await output(["rows", "--output", "csv"], { stdin })) === stdin).toBe(true);
  });
});

describe.concurrent("columns", () => {
  const stdin = "City,Unit Price,ID,id\nOslo,5,a,b\n";

  test("are found loosely when only one fits", async () => {
    expect(await result(["rows.map(r => [r.city, r.unitPrice, r.unit_price, r.ID, r.id])"], { stdin })).toEqual([
      ["Oslo", "5", "5", "a", "b"],
    ]);
    expect(await failure(["rows.map(r => r.Id)"], { stdin })).toMatch(
      /^stdin:2: "Id" fits several columns: "ID", "id"/,
    );
  });

  test("that do not exist are an error listing those that do", async () => {
    expect(await failure(["rows.map(r => r.town)"], { stdin })).toBe(
      'stdin:2: no column "town"; the columns are "City", "Unit Price", "ID", "id"',
    );
  });

  test("that are repeated or unnamed lose nothing", async () => {
    const { stdout, stderr } = await run(["rows"], { stdin: ",a,a,a_2\n1,2,3,4\n" });
    expect(JSON.parse(stdout)).toEqual({ column_1: "1", a: "2", a_3: "3", a_2: "4" });
    expect(stderr).toContain('the header repeats "a"; the second is "a_3"');
  });

  test("keep their order and may have any name", async () => {
    const table = "name,2024,__proto__,constructor\nx,1,y,z\n";
    expect(await output(["rows", "--output", "csv"], { stdin: table })).toBe(table);
  });

  test("are set and deleted by the names that read them", async () => {
    const setting = { stdin: "Name,Constructor,Then\nIda,Apex,now\n" };
    const changed = (body: string) => output([`rows.map(r => { ${body}; return r })`], setting);
    expect(await changed("r.name = r.constructor + r.then; delete r.constructor; delete r.then")).toBe(
      '{"Name":"Apexnow"}\n',
    );
    expect(await changed("r.name = r.Name; delete r.Name; r.extra = 1")).toBe(
      '{"Constructor":"Apex","Then":"now","name":"Ida","extra":1}\n',
    );
  });

  test.each([
    "rows.map(({ city, ...rest }) => rest)",
    "rows.map(({ ID, city: _, ...rest }, at) => rest)",
    'rows.map(r => { const { "city": c = "", ...rest } = r; return rest })',
    "rows.eachSlice(1).map(([{ city, ...rest }]) => rest)",
  ])("must be named exactly in %s", async (chain) => {
    expect(await failure([chain], { stdin })).toMatch(/would keep the column "City"/);
  });

  test("may be named loosely beside a spread", async () => {
    expect(
      await result(["rows.map(r => ({ city: r.city, ...r })).map(({ City, ...r }) => r.city)"], { stdin }),
    ).toEqual(["Oslo"]);
  });

  test.each([
    ["name,2024,2023,z\nx,1,2,3\n", "({ first: 0, ...r })", "csv", "first,name,2024,2023,z\n0,x,1,2,3\n"],
    ["name,2024,2023,z\nx,1,2,3\n", "({ label: r.name, 2023: r[2023] })", "csv", "label,2023\nx,2\n"],
    ["2024,name\n1,x\n", "({ ...r, z: 0 })", "jsonl", '{"2024":"1","name":"x","z":0}\n'],
    ['{"name":{"a":",\\""},"2024":1,"z":2}\n', "({ ...r, name: 0 })", "jsonl", '{"name":0,"2024":1,"z":2}\n'],
  ])("of %j keep their place in %s", async (stdin, copy, format, expected) => {
    expect(await output([`rows.map(r => ${copy})`, "--output", format], { stdin })).toBe(expected);
  });

  test("rows work as plain objects", async () => {
    const chain = `(async all => [
      from(all).uniq().count(), from(all).flatMap(r => r).count(), from(all).tally().get({ a: "1" }),
      { ...(await all[0]), b: 2 }, "z" in all[0], inspect(all[0]), JSON.stringify(all[0]), from(all[0]).toArray(),
    ])(rows.toArray())`;
    expect(await result([chain], { stdin: "a\n1\n1\n2\n" })).toEqual([
      2,
      3,
      2,
      { a: "1", b: 2 },
      false,
      '{a: "1"}',
      '{"a":"1"}',
      [["a", "1"]],
    ]);
  });
});
