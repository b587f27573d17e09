import { execFile } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { root } from "@blockwise/manual";
import { afterAll } from "vitest";

// A user's shell has nothing of this checkout on its PATH, and none of what npm, pnpm and turbo tell their scripts.
const INHERITED =
  /^(npm_(?!config_(registry|cache|userconfig)$)|pnpm_|PNPM_|TURBO_|VITEST|NODE_(ENV|PATH)$|INIT_CWD|BLOCKWISE_)/;

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  NO_COLOR: "1",
};

/** Runs a command as a user would, and gives its standard output; a failure shows all that it printed. */
export function run(
  cwd: string,
  [command = "", ...args]: readonly string[],
  input: string | Buffer = "",
): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, { cwd, env, timeout: 540_000, maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
    // A command may end without reading its input.
    child.stdin?.on("error", () => {}).end(input);
  });
}

/** Makes a folder outside the checkout, which lasts until the calling test file ends. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "blockwise-release-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
