import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { root } from "../repository.ts";

const LEFT_OUT = /^(node_modules|dist|\..*|.*\.bundled_.*)$/;
const TIME_LIMIT_MS = 30_000;

export interface Outcome {
  readonly hasFailed: boolean;
  /** What was written to descriptors 1, 2 and 3. */
  readonly output: readonly [string, string, string];
}

/** A throw-away copy of the repository, with `blockwise` on PATH, so that examples may write what they like. */
export class Stage {
  private readonly home = mkdtempSync(join(tmpdir(), "blockwise-manual-"));
  readonly folder = join(this.home, "blockwise");
  private readonly bin = join(this.home, "bin");

  constructor() {
    cpSync(root, this.folder, { recursive: true, filter: (path) => path === root || !LEFT_OUT.test(basename(path)) });
    symlinkSync(join(root, "tooling/manual/node_modules"), join(this.folder, "node_modules"));
    mkdirSync(this.bin);
    symlinkSync(join(root, "apps/cli/bin/blockwise.js"), join(this.bin, "blockwise"));
    // The real `npm start` would install and build the copy. The release checks try that, in a clone.
    const manifest = join(this.folder, "package.json");
    const scripts = { start: "blockwise" };
    writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, "utf8")), scripts }));
  }

  run(command: string, args: readonly string[]): Outcome {
    const { status, error, output } = spawnSync(command, args, {
      cwd: this.folder,
      env: { PATH: [this.bin, process.env.PATH].join(delimiter), HOME: this.home, TMPDIR: this.home, ...QUIET },
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      encoding: "utf8",
      timeout: TIME_LIMIT_MS,
      killSignal: "SIGKILL",
    });
    if (error) return { hasFailed: true, output: [error.message, error.message, ""] };
    return { hasFailed: status !== 0, output: [output[1] ?? "", output[2] ?? "", output[3] ?? ""] };
  }

  remove(): void {
    rmSync(this.home, { recursive: true, force: true });
  }
}

const QUIET = { NO_COLOR: "1", LANG: "C.UTF-8", npm_config_update_notifier: "false" };
