import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { writeDistribution } from "../../scripts/distribution.mjs";
import { npmCommand } from "../../scripts/npm.mjs";
import { manifestOf } from "../../scripts/workspace.mjs";
import { resultOf } from "../src/consumer.ts";
import { scratchFolder } from "../src/shell.ts";

const scratch = scratchFolder();

function write(path, text = "") {
  mkdirSync(dirname(join(scratch, path)), { recursive: true });
  writeFileSync(join(scratch, path), text);
  return join(scratch, path);
}

describe("npm is started without a shell", () => {
  test("by the script of the npm that called", () => {
    expect(npmCommand({ npm_execpath: "/a b/npm-cli.js" })).toEqual([process.execPath, "/a b/npm-cli.js"]);
  });

  test("by the script beside npm.cmd, as on Windows, if another package manager called", () => {
    const PATH = dirname(write("nodejs/npm.cmd"));
    const script = write("nodejs/node_modules/npm/bin/npm-cli.js");
    expect(npmCommand({ npm_execpath: "/pnpm.cjs", PATH })).toEqual([process.execPath, script]);
  });

  test("or else by its name", () => {
    expect(npmCommand({ PATH: scratch })).toEqual(["npm"]);
  });
});

describe("the distribution", () => {
  /** A package with links to others in its `node_modules`, as pnpm installs it. */
  function install(folder, manifest, code, links = {}) {
    write(`${folder}/package.json`, JSON.stringify({ type: "module", exports: { ".": "./index.js" }, ...manifest }));
    write(`${folder}/index.js`, code);
    mkdirSync(join(scratch, folder, "node_modules"));
    for (const [name, target] of Object.entries(links))
      symlinkSync(target, join(scratch, folder, "node_modules", name));
    return join(scratch, folder);
  }
  const distribute = (folder) => writeDistribution([{ ...manifestOf(folder), folder }], join(scratch, "dist"));

  test("has default exports, two versions of a package and this platform's binary, but no optional peer", async () => {
    const [older, newer] = [1, 2].map((n) => install(`util-${n}`, { name: "util-x" }, `export default ${n};`));
    const parser = install(
      "parser",
      { name: "parser", dependencies: { "util-x": "1" }, optionalDependencies: { here: "1", elsewhere: "1" } },
      'export { default as older } from "util-x"; export { default as binary } from "here";',
      { "util-x": older, here: install("here", { name: "here" }, 'export default "binary";') },
    );
    const manifest = {
      name: "@blockwise/plugin",
      files: ["index.js"],
      dependencies: { parser: "1", "util-x": "2" },
      peerDependencies: { "a-bundler": "1" },
      peerDependenciesMeta: { "a-bundler": { optional: true } },
    };
    const code = `import { older, binary } from "parser"; import newer from "util-x";
      export default [older, newer, binary, await import("a-bundler").catch(({ code }) => code)];`;
    const links = { parser, "util-x": newer, "a-bundler": install("a-bundler", { name: "a-bundler" }, "") };
    distribute(install("plugin", manifest, code, links));
    write("package.json", '{ "type": "module" }');
    write("main.js", 'export { default as result } from "./dist/plugin.js";');
    expect(await resultOf(scratch, "main.js")).toEqual([1, 2, "binary", "ERR_MODULE_NOT_FOUND"]);
  });

  test("names a dependency that is missing", () => {
    const folder = install("lacking", { name: "@blockwise/lacking", dependencies: { absent: "1" } }, "");
    expect(() => distribute(folder)).toThrow("@blockwise/lacking needs absent, which is not installed");
  });
});
