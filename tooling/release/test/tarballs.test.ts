import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { linkFaults, read, root } from "@blockwise/manual";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { beforeAll, describe, expect, test } from "vitest";
import { compiler, libraries, packages } from "../src/packages.ts";
import { pack } from "../src/project.ts";
import { run, scratchFolder } from "../src/shell.ts";

const scratch = scratchFolder();
const tarballs = await pack(scratch);

describe.each(packages)("$name", (described) => {
  const { name } = described;
  const folder = join(scratch, name);
  const textOf = (file) => readFileSync(join(folder, file), "utf8");
  let files;

  beforeAll(async () => {
    mkdirSync(folder, { recursive: true });
    await run(folder, ["tar", "-xzf", tarballs[name], "--strip-components=1"]);
    files = readdirSync(folder, { recursive: true }).filter((file) => /\.|LICENSE/.test(file));
  });

  test("satisfies publint", async () => {
    const { messages, pkg } = await publint({ pkgDir: folder, pack: false, strict: true, level: "warning" });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test("holds its README, the licence and what was built, and nothing else", () => {
    const others = files.filter((file) => !/^(dist|bin|examples)\//.test(file) && file !== "CHANGELOG.md");
    expect(others.sort()).toEqual(["LICENSE", "README.md", "package.json"]);
    expect(textOf("LICENSE")).toBe(read("LICENSE"));
  });

  test("has a README that links to nothing it lacks", () => {
    expect(linkFaults("README.md", textOf("README.md"), folder)).toEqual([]);
  });

  test("has a source map, with the source in it, for every built file", () => {
    const built = files.filter((file) => /^dist\/.*\.c?js$/.test(file));
    const maps = built.map((file) => JSON.parse(textOf(`${file}.map`)));
    for (const { sources, sourcesContent = [] } of maps) {
      expect(sources.filter((_, index) => typeof sourcesContent[index] !== "string")).toEqual([]);
    }
    expect(maps.flatMap(({ sources }) => sources)).toContainEqual(expect.stringMatching(/^\.\.\/src\/.*\.ts$/));
  });

  test("does not say where it was built", () => {
    expect(files.filter((file) => textOf(file).includes(root))).toEqual([]);
  });

  test("has full metadata, and versions that npm can read", () => {
    const manifest = JSON.parse(textOf("package.json"));
    expect(manifest).toMatchObject({
      description: expect.any(String),
      keywords: expect.arrayContaining(["ruby"]),
      license: "MIT",
      engines: { node: described === compiler ? "^20.19.0 || >=22.12.0" : ">=20" },
      publishConfig: { access: "public" },
    });
    expect(manifest.sideEffects).toBe(libraries.includes(described) ? false : undefined);
    expect(JSON.stringify([manifest.dependencies, manifest.optionalDependencies])).not.toMatch(/workspace:|catalog:/);
  });
});

test.each([...libraries, compiler])("$name has the right types under every resolution", async ({ name }) => {
  const attw = join(root, "tooling/release/node_modules/.bin/attw");
  const profile = name === compiler.name ? "esm-only" : "strict";
  // It exits with an error on any problem within the profile.
  const report = await run(scratch, [attw, tarballs[name], "--no-definitely-typed", "--profile", profile]);
  expect(report).toMatch(profile === "strict" ? /No problems found/ : /node16 \(from ESM\): 🟢/);
});
