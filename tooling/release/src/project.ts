import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@blockwise/manual";
import { packages } from "./packages.ts";
import { run } from "./shell.ts";

/** Each package's tarball, by the package's name. */
export type Tarballs = Record<string, string>;

export async function pack(destination: string): Promise<Tarballs> {
  const pnpm = join(root, "node_modules/.bin/pnpm");
  const packing = packages.map(async ({ name, folder }) => {
    const tarball = join(destination, `${name.split("/")[1]}.tgz`);
    await run(folder, [pnpm, "pack", "--out", tarball]);
    return [name, tarball];
  });
  return Object.fromEntries(await Promise.all(packing));
}

/** Makes a user's project, and has npm install what its manifest asks for. */
export async function installProject(folder: string, manifest: object): Promise<string> {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", ...manifest }));
  await run(folder, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund"]);
  return folder;
}

/** A project that asks for one package. The overrides stand in for a registry: they add nothing that it does not need. */
export function installPackage(parent: string, name: string, tarballs: Tarballs): Promise<string> {
  const overrides = Object.fromEntries(Object.entries(tarballs).map(([other, path]) => [other, `file:${path}`]));
  return installProject(join(parent, `uses-${name.split("/")[1]}`), {
    dependencies: { [name]: overrides[name] },
    overrides,
  });
}

/** A project with all five libraries, which is what the combinators bring. */
export async function installLibraries(parent: string): Promise<string> {
  return installPackage(parent, "@blockwise/combinators", await pack(parent));
}
