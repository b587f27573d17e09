import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";

export const ENTRY = fileURLToPath(new URL("../dist/blockwise.js", import.meta.url));
export const example = (name: string) => fileURLToPath(new URL(`../examples/${name}`, import.meta.url));

export type Content = string | Uint8Array;

export interface Setting {
  stdin?: Content;
  /** Written to the folder in which the command runs. */
  files?: Record<string, Content>;
}

const root = mkdtempSync(join(tmpdir(), "blockwise-test-"));
afterAll(() => rmSync(root, { recursive: true }));

// Extra certificates double the time that Node takes to start, and pnpm's NODE_PATH would hide a missing dependency.
export const env = {
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  NODE_PATH: undefined,
  NO_COLOR: undefined,
  TERM: "xterm",
};

export function folderWith(files: Setting["files"] = {}) {
  const folder = mkdtempSync(join(root, "run-"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Collects what a child prints. */
export function watch(child: ChildProcessWithoutNullStreams) {
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      seen[name] += text;
    });
  }
  child.stdin.on("error", () => {}); // The command may finish without reading it all.
  return {
    child,
    finished: once(child, "close").then(([status]) => ({ status, ...seen })),
    async printed(text: string) {
      while (!seen.stdout.includes(text)) await once(child.stdout, "data");
    },
  };
}

/** Starts the built command with its standard input open. */
export function start(args: string[], files?: Setting["files"]) {
  return watch(spawn(process.execPath, [ENTRY, ...args], { cwd: folderWith(files), env }));
}

export function run(args: string[], { stdin = "", files }: Setting = {}) {
  const { child, finished } = start(args, files);
  child.stdin.end(stdin);
  return finished;
}

/** What a run prints, which must succeed and have nothing else to say. */
export async function output(args: string[], setting?: Setting) {
  const { status, stdout, stderr } = await run(args, setting);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

/** The result of a run, by way of JSON. */
export async function result(args: string[], setting?: Setting) {
  return JSON.parse(await output(["--output", "json", ...args], setting));
}

/** The message of a run that must fail with `status`, in a line or two. */
export async function failure(args: string[], setting?: Setting, status = 1) {
  const outcome = await run(args, setting);
  expect(outcome.status, outcome.stderr).toBe(status);
  expect(outcome.stderr).toMatch(/^blockwise: .*\n(.*\n)?$/);
  return outcome.stderr.slice("blockwise: ".length, -1);
}
