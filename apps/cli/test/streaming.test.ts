import { spawn } from "node:child_process";
import { Readable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { ENTRY, env, start, watch } from "./command.ts";

/** Runs the command on input that never ends. */
function endlessly(args: string[], head: string, repeated: string) {
  const { child, finished } = start(args);
  const block = repeated.repeat(10_000);
  function* input() {
    for (yield head; ; ) yield block;
  }
  Readable.from(input()).pipe(child.stdin);
  return finished;
}

describe.concurrent("endless input", () => {
  test("is read only as far as the chain needs", async () => {
    expect(await endlessly(["lines.first(2)"], "", "y\n")).toEqual({ status: 0, stdout: "y\ny\n", stderr: "" });
    expect((await endlessly(["rows.first(2)"], "[", "1,")).stdout).toBe("1\n1\n");
  });

  test.each([
    ["lines", "a\n", "x", /stdin:2: this line is longer than 1 MiB/],
    ["rows", 'a,b\n1,2\n"', 'x"",y\n', /stdin:3: a quote in this row is still open/],
    ["rows", '[1,\n{"a":[', "1,\n", /stdin:2: this JSON value is longer than 1 MiB/],
    ["rows", "", "\n", /blank space/],
    ["json", "", "[", /stdin:1: this JSON is nested more than 1000/],
  ])("is refused when %s of %j and %j cannot end a record", async (name, head, repeated, message) => {
    const { status, stderr } = await endlessly([name, "--max-record", "1MiB"], head, repeated);
    expect(status).toBe(1);
    expect(stderr).toMatch(message);
  });
});

describe.concurrent("a slow pipe", () => {
  test.each([
    ["lines", "a\r", "a\n"],
    ["lines", "é\n", "é\n"],
    ["rows", "a;b\n1;2\n", '{"a":"1","b":"2"}\n'],
    ["rows", '{"a":1}\n', '{"a":1}\n'],
    ["rows", '[{"a":1},', '{"a":1}\n'],
  ])("%s of %j is printed before more comes", async (name, sent, expected) => {
    const { child, printed, finished } = start([name]);
    child.stdin.write(sent);
    await printed(expected);
    child.stdin.end();
    expect((await finished).stdout).toBe(expected);
  });

  test.each([
    ["UTF-16", Buffer.from("\ufeffT\r\n\r\na;b\r\né;1\r\n", "utf16le")],
    ["UTF-8", Buffer.from('T\n\na;b\n"é";1\n')],
  ])("may bring %s a byte at a time", async (_, bytes) => {
    const { child, printed, finished } = start(['console.log("ready"), rows']);
    await printed("ready");
    for (const byte of bytes) await setTimeout(5, child.stdin.write(Buffer.of(byte)));
    child.stdin.end();
    expect((await finished).stdout).toBe('ready\n{"a":"é","b":"1"}\n');
  });

  test("may be non-blocking, at both ends", async () => {
    // Touching these two streams is what makes their pipes non-blocking.
    const preload = "data:text/javascript,process.stdin;process.stdout";
    const chain = 'console.log("ready"), lines.map(l => l.repeat(1e6))';
    const { child, printed, finished } = watch(spawn(process.execPath, ["--import", preload, ENTRY, chain], { env }));
    await printed("ready");
    await setTimeout(100);
    child.stdin.end("ab\n");
    expect(await finished).toEqual({ status: 0, stdout: `ready\n${"ab".repeat(1e6)}\n`, stderr: "" });
  });
});

test.concurrent.each(["range(1)", "loop(() => console.log(1))"])(
  "a closed pipe ends %s quietly",
  async (expression) => {
    const { child, printed, finished } = start([expression]);
    await printed("1\n");
    child.stdout.destroy();
    expect(await finished).toMatchObject({ status: 0, stderr: "" });
  },
);
