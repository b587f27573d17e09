// The root package's `dist`, which is what an install from a git URL gives. npm knows neither `workspace:` nor
// `catalog:`, so the root depends on nothing and carries the built packages, unchanged, in `dist/node_modules`.
// It is made on the machine that installs it, so a native module comes with the binary for that platform.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { manifestOf } from "./workspace.mjs";

/** Writes these workspaces into `dist`, with all that they need at run time and an entry for each export and command. */
export function writeDistribution(published, dist) {
  rmSync(dist, { recursive: true, force: true });
  for (const [place, folder] of layOut(published, dist)) {
    const own = published.find((workspace) => workspace.folder === folder);
    if (own) for (const part of ["package.json", ...own.files]) copy(join(folder, part), join(place, part));
    else copy(folder, place);
  }
  for (const workspace of published) {
    writeEntries(workspace, dist);
    for (const script of Object.values(workspace.bin ?? {})) {
      const path = `./node_modules/${workspace.name}/${script.replace(/^\.\//, "")}`;
      write(join(dist, "bin.mjs"), ["#!/usr/bin/env node", `import "${path}";`]);
    }
  }
}

/** A map from each place in `dist` to the package that goes there: at the top, unless another version is in the way. */
function layOut(published, dist) {
  const placeIn = (parent, name) => join(parent, "node_modules", name);
  const places = new Map(published.map(({ name, folder }) => [placeIn(dist, name), folder]));
  const foundFrom = (place, name) =>
    places.get(placeIn(place, name)) ?? (place === dist ? undefined : foundFrom(dirname(place), name));
  // The loop also visits what it adds.
  for (const [place, folder] of places) {
    for (const [name, needed] of dependenciesOf(folder)) {
      const found = foundFrom(place, name);
      if (found !== needed) places.set(placeIn(found ? place : dist, name), needed);
    }
  }
  return places;
}

/** The names and folders of what a package needs. An optional peer, such as a bundler, is the user's to bring. */
function dependenciesOf(folder) {
  const { name, dependencies, optionalDependencies = {}, peerDependencies = {}, ...rest } = manifestOf(folder);
  const peers = Object.keys(peerDependencies).filter((peer) => !rest.peerDependenciesMeta?.[peer]?.optional);
  const searched = createRequire(join(folder, "package.json")).resolve.paths("any-package");
  return [...Object.keys({ ...dependencies, ...optionalDependencies }), ...peers].flatMap((other) => {
    const installed = searched.map((modules) => join(modules, other)).find(existsSync);
    if (installed) return [[other, realpathSync(installed)]];
    if (other in optionalDependencies) return [];
    throw new Error(`${name} needs ${other}, which is not installed; run pnpm install`);
  });
}

function copy(source, destination) {
  cpSync(source, destination, { recursive: true, filter: (path) => path !== join(source, "node_modules") });
}

/** Makes `blockwise/enumerator` stand for `@blockwise/enumerator`, and so on. */
function writeEntries({ name, exports, dependencies = {} }, dist) {
  // With these loaded, TypeScript can name an inferred type that comes from a package the user did not import.
  const below = Object.keys(dependencies).filter((other) => other.startsWith("@blockwise/"));
  const imports = below.map((other) => `import "${other.slice(1)}";`);
  for (const subpath of Object.keys(exports)) {
    if (subpath === "./internal" || subpath === "./package.json") continue;
    const specifier = name + subpath.slice(1);
    const path = join(dist, specifier.replace("@blockwise/", ""));
    const forwards = [`export * from "${specifier}";`];
    if (hasDefaultExport(specifier, dist)) forwards.push(`export { default } from "${specifier}";`);
    write(`${path}.js`, forwards);
    // Where a package is ESM only, this succeeds or fails just as requiring the package would.
    write(`${path}.cjs`, [`module.exports = require("${specifier}");`]);
    for (const types of ["d.ts", "d.cts"]) write(`${path}.${types}`, [...imports, ...forwards]);
  }
}

/** Loads the entry in a process of its own, as it may register hooks. One that needs a later Node spoils no other. */
function hasDefaultExport(specifier, dist) {
  const args = ["--input-type=module", "-e", `console.log("default" in (await import("${specifier}")))`];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: dist, encoding: "utf8" });
  if (status !== 0) console.error(`${specifier} does not load on Node ${process.versions.node}:\n${stderr}`);
  return stdout.includes("true");
}

function write(path, lines) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${lines.join("\n")}\n`);
}
