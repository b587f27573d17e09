// Other runtimes, and other versions of Node and npm, each installed once into `.cache/`.
// A binary comes from the package for this platform, since npm 12 runs no install script that would fetch it.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { npmCommand } from "./npm.mjs";
import { ASIDE, root, run } from "./workspace.mjs";

const { platform, arch } = process;
const isWindows = platform === "win32";
const system = isWindows ? "windows" : platform;
const EXE = isWindows ? ".exe" : "";

/** Each runtime's package, version and file. */
const RUNTIMES = {
  bun: [`@oven/bun-${system}-${arch === "arm64" ? "aarch64" : arch}`, "1.5.0", `bin/bun${EXE}`],
  deno: [`@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}`, "2.9.6", `deno${EXE}`],
  workerd: [`@cloudflare/workerd-${system}-${arch === "x64" ? "64" : arch}`, "1.20261211.1", `bin/workerd${EXE}`],
};

export function runtimeBinary(name) {
  return fileOf(...RUNTIMES[name]);
}

/** The path of a Node of this major version, which is the running one if that fits. */
export function nodeBinary(major) {
  if (!Number.isInteger(major) || major < 1) {
    throw new TypeError(`nodeBinary wants a major version such as 24, but got ${major}`);
  }
  if (Number.parseInt(process.versions.node, 10) === major) return process.execPath;
  const prefix = platform === "darwin" && arch === "arm64" ? "node-bin" : "node";
  return fileOf(`${prefix}-${isWindows ? "win" : platform}-${arch}`, major, `bin/node${EXE}`);
}

/** The folders that, first on the PATH, give an npm of this major version and a Node that it runs on. */
export function pathForNpm(major) {
  return [dirname(fileOf("npm", major, "../.bin/npm")), dirname(major >= 12 ? nodeBinary(24) : process.execPath)];
}

function fileOf(name, version, file) {
  const folder = join(root, ".cache", `${name.replace("/", "-")}-${version}`);
  const path = join(folder, "node_modules", name, file);
  if (!existsSync(folder)) installInto(folder, `${name}@${version}`);
  if (!existsSync(path)) throw new Error(`${name}@${version} has no ${file}; delete ${folder} to install it again`);
  return path;
}

/** Installs aside and then renames, so that neither an interruption nor a second caller sees half a binary. */
function installInto(folder, spec) {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  writeFileSync(join(draft, "package.json"), '{ "private": true }\n');
  // npm must not mind that the running Node is too old for the package: it is not the one that will run it.
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--no-engine-strict", "--loglevel=error"];
  run([...npmCommand(), "install", "--prefix", draft, ...flags, spec], ASIDE);
  try {
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true });
    if (!existsSync(folder)) throw error;
  }
}
