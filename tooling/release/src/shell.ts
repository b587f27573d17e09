import { execFile } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { root } from "@blockwise/manual";
import { afterAll } from "vitest";
import { pathForNpm } from "../../scripts/binaries.mjs";

// A user's shell has nothing of this checkout on its PATH, and none of what npm, pnpm and turbo tell their scripts.
const INHERITED =
  /^(npm_(?!config_(registry|cache|userconfig)$)|pnpm_|PNPM_|TURBO_|VITEST|NODE_(ENV|PATH)$|INIT_CWD|BLOCKWISE_)/;

const usersEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
const usersPath = process.env.PATH?.split(delimiter).filter((folder) => !folder.startsWith(root)) ?? [];

interface Setting {
  readonly input?: string | Buffer;
  readonly env?: Record<string, string>;
  /** A major version of npm, in place of the machine's. The variable BLOCKWISE_NPM chooses one for every command. */
  readonly npm?: number;
}

/** Runs a command as a user would, and gives its standard output; a failure shows all that it printed. */
export function run(
  cwd: string,
  [command = "", ...args]: readonly string[],
  { input = "", env: extra, npm }: Setting = {},
): Promise<string> {
  const major = Number(process.env.BLOCKWISE_NPM) || npm;
  const PATH = [...(major ? pathForNpm(major) : []), ...usersPath].join(delimiter);
  const env = { ...usersEnv, PATH, NO_COLOR: "1", ...extra };
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, { cwd, env, timeout: 540_000, maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
    // A command may end without reading its input.
    child.stdin?.on("error", () => {}).end(input);
  });
}

/** Makes a folder outside the checkout, which lasts until the calling test file ends. Its name has a space, to trip us. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "blockwise release-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
