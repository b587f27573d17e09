// Set-up for a machine that has only Node and npm. Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { npmCommand } from "./npm.mjs";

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
export const ASIDE = ["ignore", 2, 2];

export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Every package of the workspace: its manifest, with its `folder`. */
export function workspaces() {
  return ["packages", "apps", "tooling"]
    .flatMap((parent) => readdirSync(join(root, parent)).map((name) => join(root, parent, name)))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ ...manifestOf(folder), folder }));
}

/** The command that starts one of the root's development tools, by its script: on Windows its shim needs a shell. */
export function tool(name) {
  for (const dependency of Object.keys(manifestOf(root).devDependencies)) {
    const folder = join(root, "node_modules", dependency);
    const script = manifestOf(folder).bin?.[name];
    if (script) return [process.execPath, join(folder, script)];
  }
  throw new Error(`no devDependency in the root's package.json has a command named ${name}`);
}

/** Runs a command in the repository's root, with no shell to split its arguments, and exits if it fails. */
export function run([command, ...args], stdio = "inherit") {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd: root, env, stdio });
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
  const pnpm = [...npmCommand(), "exec", "--yes", "--global=false", "--", manifestOf(root).packageManager];
  const flags = ["--frozen-lockfile", "--prod=false", "--config.confirmModulesPurge=false"];
  // npm forces the install of a git dependency, at which pnpm would fetch every platform's binaries. Only the other
  // half of forcing is wanted: the tools that need a later Node 20 take no part in the build.
  if (process.env.npm_config_force) flags.push("--config.force=false", "--config.engine-strict=false");
  run([...pnpm, "install", ...flags], ASIDE);
  rmSync(npmTree, { force: true });
  writeFileSync(stamp, hash);
}

/** Builds packages and what they need, in silence unless that fails. */
export function build(...names) {
  const filters = names.map((name) => `--filter=${name}`);
  run([...tool("turbo"), "run", "build", ...filters, "--output-logs=errors-only"], ["ignore", "pipe", "pipe"]);
}
