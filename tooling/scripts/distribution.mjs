// The root package's `dist`, which is what an install from a git URL gives. npm knows neither `workspace:` nor
// `catalog:`, so the root depends on nothing and carries the built packages, unchanged, in `dist/node_modules`.
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import { root } from "./workspace.mjs";

const dist = join(root, "dist");

export function writeDistribution() {
  rmSync(dist, { recursive: true, force: true });
  const packages = withDependencies(join(root, "apps/cli"), new Map());
  for (const [name, folder] of packages) {
    copyPackage(name, folder);
    if (name.startsWith("@blockwise/")) writeEntries(folder);
  }
  write("bin.mjs", '#!/usr/bin/env node\nimport "./node_modules/@blockwise/cli/bin/blockwise.js";');
}

function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Adds a package, and all that it needs at run time, to a map from names to folders. */
function withDependencies(folder, found) {
  const { name, dependencies = {} } = manifestOf(folder);
  if (found.get(name) === folder) return found;
  if (found.has(name)) throw new Error(`two versions of ${name} are needed; choose one in pnpm-workspace.yaml`);
  found.set(name, folder);
  const { resolve } = createRequire(join(folder, "package.json"));
  for (const dependency of Object.keys(dependencies)) {
    const candidates = resolve.paths(dependency).map((modules) => join(modules, dependency));
    withDependencies(realpathSync(candidates.find(existsSync)), found);
  }
  return found;
}

function copyPackage(name, folder) {
  const ownParts = name.startsWith("@blockwise/") && ["", "package.json", ...manifestOf(folder).files];
  const isWanted = (part) => (ownParts ? ownParts.includes(part) : part !== "node_modules");
  cpSync(folder, join(dist, "node_modules", name), {
    recursive: true,
    filter: (path) => isWanted(relative(folder, path).split(/[\\/]/)[0]),
  });
}

/** Makes `blockwise/enumerator` stand for `@blockwise/enumerator`, and so on. */
function writeEntries(folder) {
  const { name, exports, dependencies = {} } = manifestOf(folder);
  // With these loaded, TypeScript can name an inferred type that comes from a package the user did not import.
  const below = Object.keys(dependencies).filter((other) => other.startsWith("@blockwise/"));
  const imports = below.map((other) => `import "${other.slice(1)}";\n`).join("");
  for (const subpath of Object.keys(exports)) {
    if (subpath === "./internal" || subpath === "./package.json") continue;
    const specifier = name + subpath.slice(1);
    const path = specifier.replace("@blockwise/", "");
    write(`${path}.js`, `export * from "${specifier}";`);
    write(`${path}.cjs`, `module.exports = require("${specifier}");`);
    for (const types of ["d.ts", "d.cts"]) write(`${path}.${types}`, `${imports}export * from "${specifier}";`);
  }
}

function write(path, text) {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), `${text}\n`);
}
