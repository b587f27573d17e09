// Other versions of Node, from the npm package `node`.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./workspace.mjs";

const BINARY = join("node_modules", "node", "bin", process.platform === "win32" ? "node.exe" : "node");

/** The path of a Node of this major version: the running one if it fits, or one installed once into `.cache/`. */
export function nodeBinary(major) {
  if (!Number.isInteger(major) || major < 1) {
    throw new TypeError(`nodeBinary wants a major version such as 24, but got ${major}`);
  }
  if (Number.parseInt(process.versions.node, 10) === major) return process.execPath;
  const folder = join(root, ".cache", `node-${major}`);
  if (!existsSync(join(folder, BINARY))) installNode(major, folder);
  return join(folder, BINARY);
}

/** Installs aside and then renames, so that neither an interruption nor a second caller sees half a binary. */
function installNode(major, folder) {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  writeFileSync(join(draft, "package.json"), '{ "private": true }\n');
  run("npm", ["install", "--prefix", draft, "--no-audit", "--no-fund", `node@${major}`], ["ignore", 2, 2]);
  try {
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true });
    if (!existsSync(join(folder, BINARY))) throw error;
  }
}
