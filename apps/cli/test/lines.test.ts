import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { startRuby } from "@blockwise/oracle";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { example, failure, output, result, run } from "./command.ts";

const READ = 64 * 1024;

describe.concurrent("lines", () => {
  test("word counts equal Ruby's", async () => {
    const story = example("story.txt");
    const ruby = await startRuby();
    const text = JSON.stringify(readFileSync(story, "utf8"));
    const expected = ruby.value(`${text}.lines.flat_map { _1.split(/\\W+/) }.reject(&:empty?).tally`);
    expect(await result(["lines.flatMap(l => l.split(/\\W+/)).select(Boolean).tally()", story])).toEqual(expected);
  });

  test("end at LF, CRLF or CR, and the last needs no end", async () => {
    expect(await result(["lines"], { stdin: "a\nb\r\nc\r\rd" })).toEqual(["a", "b", "c", "", "d"]);
    expect(await result(["lines"])).toEqual([]);
  });

  test("a CRLF or a character may be split across reads", async () => {
    const files = { crlf: `${"x".repeat(READ - 1)}\r\ny\r\n`, emoji: `${"x".repeat(READ - 1)}😀\n` };
    expect(await result(["lines.map(l => l.slice(-2))", "crlf", "emoji"], { files })).toEqual(["xx", "y", "😀"]);
  });

  test("several files and - follow one another", async () => {
    const files = { a: "1\n2", b: "\ufeff4\n" };
    expect(await output(["lines", "a", "-", "b"], { files, stdin: "3\n" })).toBe("1\n2\n3\n4\n");
  });

  test("a file can be read twice, but standard input cannot", async () => {
    const twice = "[lines.count(), lines.first(), text]";
    expect(await result([twice, "a"], { files: { a: "x\r\ny" } })).toEqual([2, "x", "x\r\ny"]);
    expect(await failure([twice], { stdin: "x\n" })).toMatch(/^stdin: can be read only once.*toArray/);
  });

  test("nothing is opened unless it is used", async () => {
    expect(await output(["[1].map(text => text + 1)", "missing"])).toBe("2\n");
    expect(await failure(["lines", "missing"])).toBe("missing: no such file");
    expect(await failure(["text", "."])).toBe(".: is a directory, not a file");
  });

  test("a line over the limit is refused in its place", async () => {
    const setting = { stdin: "1234\nééé\nab\n" };
    expect(await failure(["lines", "--max-record", "5"], setting)).toMatch(
      /^stdin:2: .* longer than 5 bytes; --max-record/,
    );
    expect(await output(["lines.first()", "--max-record", "5"], setting)).toBe("1234\n");
    expect(await output(["lines.count()", "--max-record", "6"], setting)).toBe("3\n");
  });
});

describe.concurrent("encodings", () => {
  const western = "Zürich, São Paulo\n“Café” — €5\n";

  test("Unicode is known by its mark, and UTF-16 also without", async () => {
    const marked = ["utf-8", "utf-16le", "utf-16be", "utf-32le"].map((name) =>
      iconv.encode(western, name, { addBOM: true }),
    );
    const contents = [...marked, iconv.encode(western, "utf-16le"), iconv.encode(western, "utf-16be")];
    const files = { ...contents } as unknown as Record<string, Buffer>;
    expect(await output(["lines", ...Object.keys(files)], { files })).toBe(western.repeat(6));
  });

  test.each([
    ["windows-1252", western],
    ["windows-1252", "city,price\nCoruña,£12\n"],
    ["windows-1252", "no line end: café"],
    ["windows-1252", "item,price\nthé glacé,€4\ncrème brûlée,€6\n"],
    ["windows-1252", "Inés,Cádiz\nÁngel,Logroño\n"],
    ["windows-1250", "Braşov,Timişoara\nBacău,Constanţa\n"],
    ["windows-1250", "Kraków\nŁódź\nGdańsk\nWrocław\n"],
    ["windows-1251", "Москва\nКазань\nСамара\n"],
    ["windows-1251", "The one line of English that would outweigh the name of Антон Чехов\n"],
    ["cp932", "東京\n大阪\n名古屋\n"],
  ])("%s is guessed, and the guess is told: %j", async (encoding, text) => {
    const { stdout, stderr } = await run(["lines"], { stdin: iconv.encode(text, encoding) });
    expect(stdout.trimEnd()).toBe(text.trimEnd());
    expect(stderr).toBe(`blockwise: stdin: not UTF-8, so read as ${encoding}; if that is wrong, use --encoding\n`);
  });

  test("the first byte beyond ASCII may come far into the file", async () => {
    const files = { late: iconv.encode(`${"plain\n".repeat(READ)}Zürich €5\n`, "windows-1252") };
    expect((await run(["lines.grep(/Z/)", "late"], { files })).stdout).toBe("Zürich €5\n");
  });

  test("--encoding settles it", async () => {
    expect(await output(["lines", "--encoding", "cp437"], { stdin: iconv.encode("é½\n", "cp437") })).toBe("é½\n");
    const stdin = Buffer.from("a\n\xe9\n", "latin1");
    expect(await failure(["lines", "--encoding", "utf-8"], { stdin })).toMatch(/^stdin:2: .*not valid utf-8/);
  });

  test.each(["utf_8", "ucs2", "UTF-16BE", "utf-32le", "gb18030"])("%s may hold U+FFFD", async (name) => {
    const text = "a\ufffd😀\n";
    expect(await output(["lines", "--encoding", name], { stdin: iconv.encode(text, name) })).toBe(text);
  });

  test.each([
    ["utf-16le", "fffe61000a0000d862000a00"],
    ["utf-16be", "feff0061000adc00000a"],
    ["utf-16le", "fffe61000a0000d8"],
    ["utf-32le", "fffe0000610000000a00000000001100"],
  ])("invalid %s is an error at its line: %s", async (name, hex) => {
    expect(await failure(["lines.count()"], { stdin: Buffer.from(hex, "hex") })).toContain(
      `stdin:2: this line is not valid ${name}`,
    );
  });

  test("a surrogate pair may be split across reads", async () => {
    const files = { a: iconv.encode(`${"x".repeat(READ / 2 - 2)}😀`, "utf-16be", { addBOM: true }) };
    expect(await output(["text.slice(-3)", "a"], { files })).toBe("x😀\n");
  });

  test("a stray byte in UTF-8 is an error at its line", async () => {
    const stdin = Buffer.concat([Buffer.from(western), Buffer.from([0xff, 0x0a])]);
    expect(await failure(["lines.count()"], { stdin })).toMatch(/^stdin:3: .*not valid utf-8.*--encoding/);
    expect(await failure(["text"], { stdin })).toMatch(/^stdin:3: /);
  });

  test("compressed data is refused", async () => {
    expect(await failure(["lines"], { stdin: gzipSync("a\n") })).toMatch(/not text but gzip/);
  });
});
