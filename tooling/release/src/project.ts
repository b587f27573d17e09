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

/** Makes a user's project, with nothing installed yet. */
export function makeProject(folder: string, manifest: object = {}): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", ...manifest }));
  return folder;
}

/** A project that asks for one package. The overrides stand in for a registry: they add nothing that it does not need. */
export async function installPackage(
  parent: string,
  name: string,
  tarballs: Tarballs,
  tools: readonly string[] = [],
): Promise<string> {
  const overrides = Object.fromEntries(Object.entries(tarballs).map(([other, path]) => [other, `file:${path}`]));
  const project = makeProject(join(parent, `uses-${name.split("/")[1]}`), {
    dependencies: { [name]: overrides[name] },
    overrides,
  });
  await run(project, ["npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...tools]);
  return project;
}

/** A project with all five libraries, which is what the combinators bring. */
export async function installLibraries(parent: string): Promise<string> {
  return installPackage(parent, "@blockwise/combinators", await pack(parent));
}
