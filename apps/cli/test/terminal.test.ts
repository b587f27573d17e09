import { spawn, spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { ENTRY, env, folderWith, type Setting, watch } from "./command.ts";

const hasScript = spawnSync("script", ["--version"], { encoding: "utf8" }).stdout?.includes("util-linux");

/** What a real terminal of 40 columns receives. The arguments travel in variables, so the shell never parses them. */
async function onTerminal(args: string[], files?: Setting["files"], variables: object = { NO_COLOR: "1" }) {
  const words = Object.fromEntries([process.execPath, ENTRY, ...args].map((word, at) => [`WORD${at}`, word]));
  const command = `stty cols 40; ${Object.keys(words)
    .map((name) => `"$${name}"`)
    .join(" ")}`;
  const options = { cwd: folderWith(files), env: { ...env, ...words, ...variables, SHELL: "/bin/sh" } };
  const { stdout } = await watch(spawn("script", ["-qc", command, "/dev/null"], options)).finished;
  return stdout.replaceAll("\r\n", "\n");
}

describe.runIf(hasScript).concurrent("on a terminal", () => {
  test("a Hash is a table, coloured unless NO_COLOR is set", async () => {
    const hash = 'from(["a", "a"]).tally()';
    expect(await onTerminal([hash])).toBe("key  value\n───  ─────\na        2\n");
    expect(await onTerminal([hash], {}, {})).toContain("\x1b[1mkey  value\x1b[0m");
  });

  test("a table is fitted by cutting text, never numbers", async () => {
    const table = await onTerminal(['[["東".repeat(30), 123456789012345]]', "--output", "table"]);
    expect(table).toBe(`${"東".repeat(11)}…  123456789012345\n`);
    const wide = await onTerminal(["[range(1e9, 1e9 + 4).toArray()]", "--output", "table"]);
    expect(wide).toMatch(/^1000000000 {2}1000000001 {2}1000000002\n… and 2 more columns/);
  });

  test.each([
    ["lines"],
    ["lines.tally()"],
    ["lines.tally()", "--output", "bars"],
    ["lines", "--output", "csv"],
    ["lines", "--output", "json"],
    ["lines.each(l => console.log(l))"],
    ["lines.each(l => { throw new Error(l) })"],
  ])("control characters are spelt out: %s %s %s", async (...args) => {
    const shown = await onTerminal([...args, "data"], { data: "\x1b[2J\x07\x9b\u202e\n" });
    expect(shown).toContain("\\u001b[2J");
    expect(shown.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  test("a long read shows progress, and erases it", async () => {
    const pause = "Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600)";
    const files = { data: `slow\n${"x\n".repeat(100_000)}` };
    const shown = await onTerminal([`lines.count(l => l === "slow" && ${pause})`, "data"], files);
    expect(shown).toMatch(/32% of .* data/);
    expect(shown.endsWith("\r\x1b[K1\n")).toBe(true);
  });
});
