// Set-up for a machine that has only Node and npm. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));

const env = {
  ...process.env,
  PATH: [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter),
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
  // Tells prepare.mjs, which every install runs, that this install is ours.
  BLOCKWISE_SETTING_UP: "1",
};

// Set-up leaves standard input unread and standard output clean: both belong to the user's command.
const ASIDE = ["ignore", 2, 2];

/** Runs a command in the repository's root, and exits with its status if it fails. */
export function run(command, args, stdio = "inherit") {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: root,
    env,
    stdio,
    shell: process.platform === "win32",
  });
  if (status === 0) return;
  process.stderr.write(error ? `could not run ${command}: ${error.message}\n` : `${stdout ?? ""}${stderr ?? ""}`);
  process.exit(status ?? 1);
}

/** Installs the dependencies, unless they are as this lockfile last left them. */
export function install() {
  const stamp = join(root, "node_modules", ".installed-lockfile");
  const hash = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  // npm leaves this file when it has rearranged what pnpm installed.
  const npmTree = join(root, "node_modules", ".package-lock.json");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash && !existsSync(npmTree)) return;
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
  run("npx", ["--yes", "--global=false", packageManager, "install", ...flags], ASIDE);
  rmSync(npmTree, { force: true });
  writeFileSync(stamp, hash);
}

/** Builds a package and what it needs, in silence unless that fails. */
export function build(name) {
  run("turbo", ["run", "build", `--filter=${name}`, "--output-logs=errors-only"], ["ignore", "pipe", "pipe"]);
}
