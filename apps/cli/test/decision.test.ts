import { describe, expect, test } from "vitest";
import { failure, output, result, run, start } from "./command.ts";

const repeat = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => `${line(at)}\n`).join("");

/** Each file's header and rows, with ¦ between cells and / between rows. */
async function tablesOf(texts: string[], ...flags: string[]) {
  const chain =
    'rows.chunkWhile((a, b) => Object.keys(a)[0] === Object.keys(b)[0]).map(rs => [Object.keys(rs[0]), ...rs.map(Object.values)].map(r => r.join("¦")).join(" / "))';
  // A table of its own after each keeps them apart.
  const files = { ...texts, gap: "gap\n0\n" } as unknown as Record<string, string>;
  const { stdout, stderr, status } = await run(
    [chain, "--output", "json", ...flags, ...texts.flatMap((_, at) => [`${at}`, "gap"])],
    { files },
  );
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout).filter((table: string) => table !== "gap / 0");
}

async function expectTables(cases: [text: string, table: string][], ...flags: string[]) {
  expect(
    await tablesOf(
      cases.map(([text]) => text),
      ...flags,
    ),
  ).toEqual(cases.map(([, table]) => table));
}

describe.concurrent("the decision about a table", () => {
  test("reaches past any preamble", () =>
    expectTables([
      [`${repeat(20_000, (at) => `# remark ${at}, more`)}x;y\n1;2\n`, "x¦y / 1¦2"],
      [`${repeat(500, (at) => `Line ${at} of the notes`)}x,y\n1,2\n3,4\n`, "x¦y / 1¦2 / 3¦4"],
      [`${repeat(40, (at) => `Step ${at}: weighed, dried`)}x,y\n1,2\n3,4\n`, "x¦y / 1¦2 / 3¦4"],
      [
        "Konto;123\nName;Ida\n\nTag;Text;Betrag\n01.02.2024;Miete;-1.200,50\n",
        "Tag¦Text¦Betrag / 01.02.2024¦Miete¦-1.200,50",
      ],
      ["#from: shed, north\nname,town\nIda,Bern\n", "name¦town / Ida¦Bern"],
      ["// made today\nname\nIda\n", "name / Ida"],
    ]));

  test("tells comments from headers and rows", () =>
    expectTables([
      ["# name,town\nIda,Bern\n", "# name¦town / Ida¦Bern"],
      ["# made today\n# x y\n1.5 2\n3 4\n", "x¦y / 1.5¦2 / 3¦4"],
      ["n,name\n# seen, in June\n1,Ida\n# end\n", "n¦name / 1¦Ida"],
      ["hex,name\n# reds\n#ff0000,red\n", "hex¦name / #ff0000¦red"],
      ["item,n\n# of seats,4\nprice,5\n", "item¦n / # of seats¦4 / price¦5"],
      ["name,\nIda,Bern\nOle,Moss\n", "name¦column_2 / Ida¦Bern / Ole¦Moss"],
    ]));

  test("leaves one column whole", () =>
    expectTables([
      ["author\nLind, Ida\nSato, Ole\n", "author / Lind, Ida / Sato, Ole"],
      ["Full name\nIda Lind\nOle Sato\n", "Full name / Ida Lind / Ole Sato"],
      ["Due date\nMay 5, 2024\nMay 6, 2024\n", "Due date / May 5, 2024 / May 6, 2024"],
      ["kinds\na|b|c\nd\ne|f\n", "kinds / a|b|c / d / e|f"],
      ['n\n1\n""\n\n2\n', "n / 1 /  / 2"],
    ]));

  test("finds quotes, escapes and spaces", () =>
    expectTables([
      ['n\tsize\n1\t"big\n2\t12"\n', 'n¦size / 1¦"big / 2¦12"'],
      ['n,size,m\n1,"big,7\n2,small,8\n3,12",9\n', 'n¦size¦m / 1¦"big¦7 / 2¦small¦8 / 3¦12"¦9'],
      ['n\tnote\n1\t"two\nlines"\n', "n¦note / 1¦two\nlines"],
      ['n,note\n1,"a \\"b\\" \\\\ \\c"\n', 'n¦note / 1¦a "b" \\ \\c'],
      ['dir,n\n"C:\\a\\",1\n', "dir¦n / C:\\a\\¦1"],
      ["n,name\n1,Lind\\, Ida\n", "n¦name / 1¦Lind, Ida"],
      ["n,name\n1,'Lind, Ida'\n", "n¦name / 1¦Lind, Ida"],
      ["n,code\n1,'007\n2,'008\n", "n¦code / 1¦'007 / 2¦'008"],
      ['  name   age\n"Ida L"   36\n   Ole     4\n', "name¦age / Ida L¦36 / Ole¦4"],
    ]));

  test.each([
    ["n\tsize\tm", "\t", '1\t"big\t7\n2\t12"\t9\n', ['"big', '12"']],
    ["n,size,m", ",", '1,"a \\"b\\"",7\n', ['a "b"']],
    ["n,size,m", ",", "# a late remark\n1,big,7\n", ["big"]],
  ])("is revisited when a mark first comes after the sample: %j %j %j", async (header, delimiter, late, sizes) => {
    const stdin = `${header}\n${repeat(20_000, (at) => [at, "x", 0].join(delimiter))}${late}`;
    expect(await result(["rows.drop(20000).map(r => r.size)"], { stdin })).toEqual(sizes);
  });

  test("refuses a tie, shows both readings, and takes either option", async () => {
    const stdin = "a;b,c\nx;y,z\n";
    expect(await failure(["rows"], { stdin })).toMatch(
      /^stdin: two readings .*\n {2}--delimiter comma reads \["a;b", "c"\], and --delimiter semicolon reads \["a", "b,c"\]$/,
    );
    expect(await result(["rows", "--delimiter", "semicolon"], { stdin })).toEqual([{ a: "x", "b,c": "y,z" }]);
  });

  test("does not skip a first table as the title of a second", async () => {
    const stdin = "a,b,c\n1,2,3\n4,5,6\n\nd,e,f,g\n1,2,3,4\n5,6,7,8\n9,9,9,9\n";
    expect(await failure(["rows.count()"], { stdin })).toMatch(/^stdin:5: this row has 4 cells/);
  });

  test("waits on a slow pipe for the end of the comments, and no longer", async () => {
    const { child, printed, finished } = start(['console.log("ready"), rows']);
    await printed("ready");
    child.stdin.write("# one, two\n# three, four\n");
    setTimeout(() => child.stdin.write("x;y\n1;2\n"), 100);
    await printed('{"x":"1","y":"2"}');
    child.stdin.end();
    expect((await finished).stdout).toBe('ready\n{"x":"1","y":"2"}\n');
  });
});

describe.concurrent("options", () => {
  test.each([
    [["--skip", "2"], 'a,"b\nc,d\nx,y\n1,2\n', [{ x: "1", y: "2" }]],
    [["--skip", "0", "--ragged"], "Title\nx,y\n", [{ Title: "x", column_2: "y" }]],
    [["--skip", "9"], "x,y\n1,2\n", []],
    [["--skip", "1"], "[export]\nx,y\n1,2\n", [{ x: "1", y: "2" }]],
    [["--quote", "none"], 'x,y\n"1",2\n', [{ x: '"1"', y: "2" }]],
    [["--quote", "~"], "x,y\n~1,~~~,2\n", [{ x: "1,~", y: "2" }]],
    [["--escape", "/"], 'x,y\n"1/"",2/,\n', [{ x: '1"', y: "2," }]],
    [["--escape", '"'], 'x,y\n"1""",2\n', [{ x: '1"', y: "2" }]],
    [["--comment", "--"], "--a,b\nx,y\n--3,4\n1,2\n", [{ x: "1", y: "2" }]],
    [["--comment", "#"], "#a,b\nx,y\n#3,4\n1,2\n", [{ x: "1", y: "2" }]],
    [["--comment", "none", "--ragged"], "x,y\n# no\n", [{ x: "# no", y: "" }]],
    [["--delimiter", " "], "x y z\n1  3\n", [{ x: "1", y: "", z: "3" }]],
    [["--delimiter", "spaces"], "x y\na  b\n", [{ x: "a", y: "b" }]],
    [["--delimiter", "none"], "x,y\n1,2\n", [{ "x,y": "1,2" }]],
    [
      ["--no-header"],
      "# made today\n1,2\n3,4,\n",
      [
        ["1", "2"],
        ["3", "4"],
      ],
    ],
    [
      ["--no-header", "--ragged"],
      "1,2\n3\n4,5,6\n",
      [
        ["1", "2"],
        ["3", ""],
        ["4", "5", "6"],
      ],
    ],
    [
      ["--ragged"],
      "x,y\n1\n2,3,,4,\n",
      [
        { x: "1", y: "" },
        { x: "2", y: "3", column_3: "", column_4: "4" },
      ],
    ],
    [
      [],
      "x,y\n1,2,,\n3,4\n",
      [
        { x: "1", y: "2" },
        { x: "3", y: "4" },
      ],
    ],
  ])("%j reads %j", async (flags, stdin, rows) => {
    expect(await result(["rows", ...flags], { stdin })).toEqual(rows);
  });

  test.each([
    [["--skip", "-1"], /--skip takes a number/],
    [["--quote", "ab"], /--quote takes one character, or "none"/],
    [["--quote", ";", "--delimiter", ";"], /must differ/],
    [["--comment", " "], /--comment takes/],
  ])("%j is a usage error", async (flags, message) => {
    expect(await failure(["rows", ...flags], {}, 2)).toMatch(message);
  });
});

describe.concurrent("describe", () => {
  test("shows each decision with its option, the columns and the first rows", async () => {
    const files = { "t.csv": "# made today\nname;price\n'Ida; jr';1,5\n" };
    expect((await output(["describe", "t.csv"], { files })).split("\n")).toEqual([
      "format        csv        --input",
      "encoding      utf-8      --encoding",
      "delimiter     semicolon  --delimiter",
      `quote         "'"        --quote`,
      "escape        none       --escape",
      "comment       none       --comment",
      "header        line 2     --skip, --no-header",
      "decimal mark  ','        --decimal",
      'columns       "name", "price"',
      "",
      "name     price",
      "───────  ─────",
      "Ida; jr    1,5",
      "",
    ]);
  });

  test("shows the decision before a fault", async () => {
    const { status, stdout, stderr } = await run(["describe"], { stdin: "x|y\n1|2\n3\n" });
    expect(stdout).toMatch(/delimiter +pipe/);
    expect([status, stderr]).toEqual([1, expect.stringContaining("stdin:3: this row has 1 cell")]);
  });

  test("knows JSON", async () => {
    expect(await output(["describe"], { stdin: '{"a":1}\n' })).toMatch(/^format +jsonl[\s\S]*columns +"a"/);
  });
});
